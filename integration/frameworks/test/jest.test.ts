import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const jest = createRequire(import.meta.url).resolve("jest/bin/jest");
const rootDir = fileURLToPath(new URL("../jest", import.meta.url));

test.each(["node", "jsdom"])(
  "a suite of Jest's passes in its %s environment",
  (testEnvironment) => {
    const config = JSON.stringify({ rootDir, testEnvironment, transform: {}, testRegex: "cjs$" });
    const { status, stderr } = spawnSync(
      process.execPath,
      [jest, "--no-cache", "--config", config],
      {
        encoding: "utf8",
      },
    );
    expect(status, stderr).toBe(0);
  },
);
