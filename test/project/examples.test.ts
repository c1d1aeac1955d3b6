import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, it } from "vitest";
import { noActivity, record } from "../../examples/webhooks/activity.js";
import { readPayloadFile } from "../../examples/webhooks/payload-file.js";
import { report } from "../../examples/webhooks/report.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const require = createRequire(import.meta.url);
const folder = mkdtempSync(join(tmpdir(), "sumguard-examples-"));
afterAll(() => rmSync(folder, { recursive: true }));

const options = {
  encoding: "utf8",
  env: { ...process.env, FORCE_COLOR: "0", PORT: " 8080 ", VERBOSE: "Yes" },
};
const node = (...args) => spawnSync(process.execPath, args, { ...options, cwd: root });

/** As a user runs it from another folder. */
const npmStart = (...files) =>
  spawnSync(["npm", "--silent", "--prefix", `"${root}."`, "start", "--", ...files].join(" "), {
    ...options,
    cwd: folder,
    shell: true,
  });

it("the examples type-check", () => {
  const { stdout, status } = node(require.resolve("typescript/bin/tsc"), "-p", "examples");
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});

describe("a short example", () => {
  const outputs = {
    "coerce.ts": [
      "{ page: 1, sort: Sort.newest, tags: [ 'tea' ], price: { max: 9.5 } }",
      "arrival: 2026-04-03T15:00:00.000Z",
      "guests: [ { age: 34 }, { age: 7 } ]",
      "deposit: expected a number; a comma is ambiguous",
      "{ PORT: 8080, VERBOSE: true }",
    ],
    "enum.ts": ["12 → Plan.team", '"team" true', 'expected "free" | "team" | "enterprise"'],
    "expression.ts": ["(3 + 4 + 8) / 3 = 5", "1 / (2 + -2) fails: (2 + -2) is zero"],
    "form.ts": [
      '<label>E-mail &#60;work or home&#62; <input type="email" name="to" required',
      'value="4 &#34;Mill&#34; Lane &#60;rear&#62;"',
      "<option>standard</option><option selected>express</option>",
      '<input type="checkbox" name="fragile" checked>',
      "speed: Speed.express, parcels: 1, fragile: true)",
    ],
    "handler.ts": [
      "201 2 for 2027-03-01T19:30",
      "409 only 1 left",
      "404 we do not play aida",
      "400 seats: expected more than 0",
    ],
    "reducer.ts": ["{ 'tea' => 3, 'scone' => 1 }", "Map(1) { 'tea' => 3 }"],
    "translate.ts": [
      "name: Fehlt",
      "room: Erwartet wird „single“ oder „double“",
      "nights: Erwartet wird mindestens 1",
      "deposit: Erwartet wird eine Zahl; bitte einen Punkt statt des Kommas",
    ],
  };

  it.each(readdirSync(join(root, "examples")).filter((file) => file.endsWith(".ts")))(
    "%s",
    (file) => {
      const { stdout, stderr, status } = node(require.resolve("tsx/cli"), join("examples", file));
      expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
      for (const part of outputs[file]) expect(stdout).toContain(part);
    },
  );
});

const recorded = (event) =>
  require("@octokit/webhooks-examples").find(({ name }) => name === event).examples;
const opened = recorded("issues").find(({ action }) => action === "opened");
const titled = (title) => ({ ...opened, issue: { ...opened.issue, title } });
const TEXT = JSON.stringify(titled("Café"), null, 2);

function save(content, name = "payload.json") {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

describe("npm start", () => {
  it("reports on every recorded payload, and shows an error", () => {
    const { stdout, status } = npmStart();
    const events = ["issues", "pull_request", "push"];
    expect(status).toBe(0);
    expect(stdout).toMatch(new RegExp(`^${events.flatMap(recorded).length} events by Codertocat`));
    for (const event of events)
      expect(stdout).toMatch(new RegExp(`${event} +${recorded(event).length} █`));
    expect(stdout).toContain("issue #1: Spelling error in the README file [bug]");
    expect(stdout).toContain("issue.number: expected integer, got string");
  });

  it("reports on a file in the folder where it was run", () => {
    save(TEXT, "mine.json");
    const { stdout, status } = npmStart("mine.json");
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /^1 event by Codertocat, 2019-05-15\n[^]*issue #1: Café \[bug\]\n +opened\n$/,
    );
  });

  it("fails on a bad file, with the cause and no report", () => {
    save(TEXT, "good.json");
    save('{ "action": "opened", }', "bad.json");
    const { stdout, stderr, status } = npmStart("good.json", "bad.json");
    expect({ stdout, status }).toEqual({ stdout: "", status: 1 });
    expect(stderr).toMatch(
      /^Cannot read .*bad\.json:\n {2}not valid JSON: .* line 1, column 23\n$/,
    );
  });
});

describe("a payload file", () => {
  const outcome = (path) =>
    readPayloadFile(path).match({
      success: (webhooks) => report(webhooks.reduce(record, noActivity)),
      failure: (error) => error.message,
    });

  it.each([
    ["a byte-order mark", `\ufeff${TEXT}`],
    ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
    ["CRLF and blank lines", `\r\n${TEXT.replaceAll("\n", " \r\n")}\r\n`],
    ["a list around it", `[${TEXT}]`],
  ])("reads the same with %s", (_, content) => {
    const clean = outcome(save(TEXT));
    expect(clean).toContain("issue #1: Café");
    expect(outcome(save(content))).toBe(clean);
  });

  const json = JSON.stringify;
  it.each([
    ["a legacy code page", Buffer.from(TEXT, "latin1"), "save the text as UTF-8"],
    ["nothing in it", "", "the text is empty"],
    ["half of it", TEXT.slice(0, 500), "where the text ends"],
    ["an empty list", "[]", "at least 1 item"],
    ["a number", "1", "got number"],
    ["another event", json(recorded("star")[0]), "an issues, pull_request or push event"],
    [
      "a deleted comment",
      json(recorded("issue_comment").find(({ action }) => action === "deleted")),
      "an issues, pull_request or push event",
    ],
    ["a number as its action", json({ ...opened, action: 1 }), 'action: expected "assigned" |'],
    [
      "a local date",
      TEXT.replaceAll(opened.issue.updated_at, "05/04/2019"),
      "issue.updated_at: expected a date",
    ],
    [
      "a bad second payload",
      json([opened, titled(1)]),
      "payload 2:\n    issue.title: expected string",
    ],
  ])("is refused with %s", (_, content, cause) => {
    expect(outcome(save(content))).toMatch(/^Cannot read /);
    expect(outcome(save(content))).toContain(cause);
  });

  it("must exist", () => {
    expect(outcome(join(folder, "absent.json"))).toContain("no such file");
  });

  it("may hold all three events", () => {
    const payloads = ["issues", "pull_request", "push"].flatMap(recorded);
    expect(outcome(save(json(payloads)))).toContain(`${payloads.length} events`);
  });

  it("cannot steer the terminal", () => {
    expect(outcome(save(json(titled("a\u001b[2J\nb"))))).toContain("issue #1: a [2J b [bug]");
  });
});
