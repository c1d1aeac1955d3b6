// Lets `npm start` and `npm test` work on a fresh clone.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const { devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));

if (!Object.keys(devDependencies).every((name) => existsSync(`node_modules/${name}`))) {
  console.error("Installing the development dependencies…");
  // The output of the command that follows should be all that reaches stdout.
  execSync("npm ci --include=dev --no-audit --no-fund", { stdio: ["ignore", 2, 2] });
}
