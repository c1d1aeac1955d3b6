import { choose, rotation } from "../harness/inputs.js";
import { time } from "../harness/time.js";

// Each adapter writes its own arms: variant number n of this list gives `size + n`.
const shapes = ["circle", "square", "triangle", "hexagon", "star", "line"];

const matchCase = (name, family, form) => ({
  name,
  family,
  async measure(load) {
    const library = await load("match");
    const data = rotation((size) => ({ type: choose(shapes, size), size }));
    const expected = data.map(({ type, size }) => size + shapes.indexOf(type));
    const inputs = data.map((shape) => library.create(shape));
    return time(inputs, library[form], (result, index) => result === expected[index]);
  },
});

export const matchCases = [
  matchCase("match-inline", "match", "inline"),
  matchCase("match-matcher", "matcher", "matcher"),
];
