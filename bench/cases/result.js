import { choose, rotation } from "../harness/inputs.js";
import { time } from "../harness/time.js";

export const resultCases = [
  {
    name: "result-chain",
    family: "result",
    async measure(load) {
      const operation = await load("result");
      // One input in four fails at the second step, so that both branches stay live.
      const inputs = rotation((index) => (index + 2) * choose([1, 1, 1, -1], index));
      const expected = inputs.map((n) => (n + 1 > 0 ? (n + 1) * 2 : 0));
      return time(inputs, operation, (result, index) => result === expected[index]);
    },
  },
];
