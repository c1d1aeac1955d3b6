// A user's file, which holds one payload or a list of them.
import { readFileSync } from "node:fs";
import * as t from "sumguard";
import { decode, type EventName, type Webhook } from "./events.js";

const Payloads = t.jsonText(
  t.union(
    t.object.pipe((payload) => [payload]),
    t.arrayOf(t.object).pipe(t.nonEmpty),
  ),
);

/** GitHub names the event in a header, which a saved payload has lost. */
function nameOf(payload: object): EventName | undefined {
  // Comments and reviews carry an issue or a pull request too, and some of the same actions.
  if (["comment", "review", "thread"].some((key) => key in payload)) return undefined;
  if ("issue" in payload) return "issues";
  if ("pull_request" in payload) return "pull_request";
  return "commits" in payload ? "push" : undefined;
}

const placed = (place: string, { message }: Error) =>
  new Error(`${place}:\n${message.replace(/^/gm, "  ")}`);

function decodeUnnamed(payload: object): t.Result<Webhook, Error> {
  const name = nameOf(payload);
  return name
    ? decode(name, payload)
    : t.Result.failure(new Error("expected the payload of an issues, pull_request or push event"));
}

const decodeAll = (payloads: readonly object[]) =>
  t.Result.all(
    payloads.map((payload, i) =>
      decodeUnnamed(payload).mapFailure((error) =>
        payloads.length > 1 ? placed(`payload ${i + 1}`, error) : error,
      ),
    ),
  );

export const readPayloadFile = (path: string): t.Result<Webhook[], Error> =>
  // Given bytes, `jsonText` sees a byte-order mark, UTF-16 or a legacy code page for what it is.
  t.Result.try(() => readFileSync(path), Error)
    .chain((bytes) => Payloads.validate(bytes))
    .chain(decodeAll)
    .mapFailure((error) => placed(`Cannot read ${path}`, error));
