import { choose, rotation } from "../harness/inputs.js";
import { time, timeAsync } from "../harness/time.js";

const chainCase = (name, family, timer) => ({
  name,
  family,
  async measure(load) {
    const operation = await load(family);
    // One input in four fails at the second step, so that both branches stay live.
    const inputs = rotation((index) => (index + 2) * choose([1, 1, 1, -1], index));
    const expected = inputs.map((n) => (n + 1 > 0 ? (n + 1) * 2 : 0));
    return timer(inputs, operation, (result, index) => result === expected[index]);
  },
});

export const resultCases = [
  chainCase("result-chain", "result", time),
  chainCase("result-async", "asyncResult", timeAsync),
];
