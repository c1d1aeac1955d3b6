import { heapCases } from "./heap.js";
import { jobCases } from "./jobs.js";
import { matchCases } from "./match.js";
import { resultCases } from "./result.js";
import { startupCases } from "./startup.js";
import { validationCases } from "./validation.js";
import { variantCases } from "./variants.js";

export const cases = [
  ...jobCases,
  ...validationCases,
  ...startupCases,
  ...matchCases,
  ...resultCases,
  ...variantCases,
  ...heapCases,
];
