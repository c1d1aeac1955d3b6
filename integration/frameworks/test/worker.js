import { parentPort } from "node:worker_threads";
import { Job } from "./jobs.js";

parentPort?.on("message", (data) => {
  parentPort?.postMessage(Job.validate(data).mapFailure(({ message }) => message));
});
