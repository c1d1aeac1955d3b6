import { match as matchValue, P } from "ts-pattern";

export const match = () => ({
  create: (shape) => shape,
  // Matching on the tag is quicker than matching object patterns.
  inline: (shape) =>
    matchValue(shape.type)
      .with("circle", () => shape.size)
      .with("square", () => shape.size + 1)
      .with("triangle", () => shape.size + 2)
      .with("hexagon", () => shape.size + 3)
      .with("star", () => shape.size + 4)
      .with("line", () => shape.size + 5)
      .exhaustive(),
});

export const patterns =
  () =>
  ([state, event]) =>
    matchValue([state, event])
      .with([{ type: "idle" }, { type: "start" }], ([, { job }]) => job.retries)
      .with([{ type: "busy" }, { type: P.union("stop", "fail") }], () => -2)
      .with([{ job: { retries: 0 } }, P._], () => -3)
      .otherwise(() => -1);
