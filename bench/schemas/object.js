import { choose, rotation } from "../harness/inputs.js";
import { boolean, number, object, string } from "./description.js";

const description = object({
  id: number,
  balance: number,
  score: number,
  name: string,
  biography: string,
  active: boolean,
  address: object({ city: string, floor: number, verified: boolean }),
});

const account = (index) => ({
  id: index,
  balance: -index,
  score: index + 0.5,
  name: `user ${index}`,
  biography: `Writes about subject ${index}. `.repeat(8),
  active: index % 2 === 0,
  address: { city: `city ${index}`, floor: index % 9, verified: index % 3 === 0 },
});

// The fault moves, so that neither stopping early nor checking in a lucky order decides the row.
const faults = [
  (value) => ({ ...value, id: "7" }),
  (value) => ({ ...value, name: 7 }),
  (value) => ({ ...value, active: "yes" }),
  (value) => ({ ...value, address: { ...value.address, floor: "2" } }),
];

export const objectSuite = () => ({
  description,
  valid: rotation(account),
  invalid: rotation((index) => choose(faults, index)(account(index))),
});
