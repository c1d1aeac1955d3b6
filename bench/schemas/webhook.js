import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { viaJSON } from "../harness/inputs.js";
import { object, tagged } from "./description.js";
import { fromJSONSchema } from "./from-json-schema.js";

const { resolve } = createRequire(import.meta.url);
const readPackage = (name) => JSON.parse(readFileSync(resolve(name), "utf8"));

// Two actions have one form for a reviewer and one for a team. Not every library can dispatch on a
// repeated tag, so for all of them the forms become one object in which both keys are optional.
function singleForm(action) {
  const forms = action.kind === "union" ? action.children : [action];
  const fields = Object.assign({}, ...forms.map((form) => form.fields));
  const optional = Object.keys(fields).filter((key) =>
    forms.some((form) => !(key in form.fields) || form.optional.includes(key)),
  );
  return { ...object(fields, optional), name: action.name };
}

const faults = [
  (payload) => (payload.action = "unheard_of"),
  (payload) => (payload.number = 1.5),
  (payload) => delete payload.sender.login,
  (payload) => (payload.repository.topics = [1]),
  (payload) => (payload.repository.custom_properties = { team: 1 }),
  (payload) => (payload.pull_request.body = 1),
  (payload) => (payload.pull_request.base.repo.owner.type = "Robot"),
  (payload) => (payload.installation = { id: "1" }),
];

// The published schema rejects the first recording.
const OUTDATED = [0];

export function webhookSuite() {
  const { definitions } = readPackage("@octokit/webhooks-schemas");
  const actions = fromJSONSchema(definitions.pull_request_event, definitions).children;
  const { examples } = readPackage("@octokit/webhooks-examples").find(
    ({ name }) => name === "pull_request",
  );
  const valid = examples.filter((_, index) => !OUTDATED.includes(index)).map(viaJSON);
  return {
    description: tagged("action", actions.map(singleForm)),
    keepUnknownKeys: true,
    valid,
    invalid: faults.map((spoil, index) => {
      const payload = viaJSON(valid[index]);
      spoil(payload);
      return payload;
    }),
  };
}
