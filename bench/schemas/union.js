import { choose, rotation, viaJSON } from "../harness/inputs.js";
import { boolean, literal, number, object, string, tagged } from "./description.js";

const kinds = Array.from({ length: 20 }, (_, index) => index);

const description = tagged(
  "type",
  kinds.map((kind) =>
    object({ type: literal(`event${kind}`), id: number, [`note${kind}`]: string, seen: boolean }),
  ),
);

const event = (kind, id) => ({
  type: `event${kind}`,
  id,
  [`note${kind}`]: `note ${id}`,
  seen: id % 2 === 0,
});

export const unionSuite = () => ({
  description,
  valid: rotation((index) => event(choose(kinds, index), index)),
  invalid: viaJSON([
    event(kinds.length, 0),
    ...kinds.map((kind) => ({ ...event(kind, 0), [`note${kind}`]: 1 })),
  ]),
});
