/** Objects from JSON.parse have the shapes and strings of real input; literals in code do not. */
export const viaJSON = (value) => JSON.parse(JSON.stringify(value));

export const rotation = (make) => Array.from({ length: 240 }, (_, index) => viaJSON(make(index)));

/** A fixed but irregular choice, since a short cycle would be learnt by the branch predictor. */
export function choose(options, index) {
  const mixed = Math.imul(index + 1, 0x9e3779b1);
  return options[(Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 8) % options.length];
}
