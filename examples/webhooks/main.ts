// npm start            reports on GitHub's recorded payloads
// npm start -- FILE    reports on your own
import { createRequire } from "node:module";
import { resolve } from "node:path";
import * as t from "sumguard";
import { noActivity, record } from "./activity.js";
import { decode, Webhook } from "./events.js";
import { readPayloadFile } from "./payload-file.js";
import { report } from "./report.js";

const printReport = (webhooks: readonly Webhook[]) =>
  console.log(report(webhooks.reduce(record, noActivity)));

function showRecorded(): void {
  const Recordings = t.arrayOf(t.struct({ name: t.string, examples: t.arrayOf(t.object) }));
  const recordings = Recordings.parse(createRequire(import.meta.url)("@octokit/webhooks-examples"));
  const payloadsOf = (event: string) =>
    recordings.flatMap(({ name, examples }) => (name === event ? examples : []));

  printReport(
    Webhook.names.flatMap((name) =>
      payloadsOf(name).map((payload) => decode(name, payload).orThrow()),
    ),
  );

  const [payload] = payloadsOf("issues");
  const issue = {
    ...t.object.parse(payload?.issue),
    number: "1",
    labels: [{ name: "bug", color: "red" }],
    updated_at: "15/05/2019",
  };
  console.log("\nA spoiled payload is refused, with the place and cause of each fault:");
  decode("issues", { ...payload, issue }).match({
    success: () => console.log("  (it was accepted)"),
    failure: (error) => console.log(error.message.replace(/^/gm, "  ")),
  });
}

function showFiles(files: readonly string[]): void {
  // npm runs scripts in the package's folder, and says in INIT_CWD where it was started.
  const paths = files.map((file) => resolve(process.env.INIT_CWD ?? ".", file));
  t.Result.all(paths.map(readPayloadFile)).match({
    success: (webhooks) => printReport(webhooks.flat()),
    failure(error) {
      console.error(error.message);
      process.exitCode = 1;
    },
  });
}

const files = process.argv.slice(2);
if (files.length) showFiles(files);
else showRecorded();
