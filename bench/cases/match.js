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

function transition([state, event]) {
  if (state.type === "idle" && event.type === "start") return event.job.retries;
  if (state.type !== "busy") return -1;
  if (event.type === "stop" || event.type === "fail") return -2;
  return state.job.retries === 0 ? -3 : -1;
}

const nestedCase = {
  name: "match-nested",
  family: "patterns",
  async measure(load) {
    const operation = await load("patterns");
    const inputs = rotation((index) => {
      const job = { name: "sync", retries: index % 3 };
      return [
        choose(
          [{ type: "idle" }, { type: "busy", job }, { type: "busy", job }, { type: "failed" }],
          index,
        ),
        choose(
          [{ type: "start", job }, { type: "stop" }, { type: "fail" }, { type: "tick" }],
          index + 1000,
        ),
      ];
    });
    const expected = inputs.map(transition);
    return time(inputs, operation, (result, index) => result === expected[index]);
  },
};

export const matchCases = [
  matchCase("match-inline", "match", "inline"),
  matchCase("match-matcher", "matcher", "matcher"),
  nestedCase,
];
