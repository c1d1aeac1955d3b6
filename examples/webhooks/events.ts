// GitHub's webhooks as sums. Whatever is not declared here is left out of the decoded event.
import * as t from "sumguard";

const UserKind = t.define("UserKind", ["User", "Bot", "Organization", "Mannequin"]);
const User = t.struct({ login: t.string.pipe(t.nonEmpty), type: UserKind });
const Label = t.struct({ name: t.string, color: t.pattern(/^[\da-f]{6}$/i) });
const Milestone = t.struct({ title: t.string, due_on: t.nullable(t.date) });
const State = t.define("State", ["open", "closed"]);

const Issue = t.struct({
  number: t.integer.pipe(t.positive),
  title: t.string,
  // A deleted account leaves no user, and a pinned issue comes with no state or labels.
  user: t.nullable(User),
  state: t.optional(State),
  labels: t.withDefault(t.arrayOf(Label), []),
  updated_at: t.date,
});
export type Issue = t.Infer<typeof Issue>;

const PullRequest = t.extend(Issue, {
  merged: t.nullable(t.boolean),
  head: t.struct({ ref: t.string }),
  base: t.struct({ ref: t.string }),
});

const Commit = t.struct({
  id: t.pattern(/^[\da-f]{40,64}$/),
  message: t.string,
  timestamp: t.date,
});

const origin = { repository: t.struct({ full_name: t.string }), sender: User };
const onIssue = { ...origin, issue: Issue };
const onPull = { ...origin, pull_request: PullRequest };
const assignee = t.nullish(User);
const label = t.optional(Label);

/** GitHub has many more actions, and adds to them. Of those, the fallback keeps what all have. */
const options = { tag: "action", frozen: true, fallback: "other" } as const;

export const IssueEvent = t.define(
  "IssueEvent",
  {
    assigned: { ...onIssue, assignee },
    labeled: { ...onIssue, label },
    milestoned: { ...onIssue, milestone: Milestone },
    other: { sent: t.struct({ action: t.string, ...onIssue }) },
  },
  options,
);
export type IssueEvent = t.Infer<typeof IssueEvent>;

export const PullEvent = t.define(
  "PullEvent",
  {
    opened: onPull,
    closed: onPull,
    synchronize: onPull,
    assigned: { ...onPull, assignee },
    labeled: { ...onPull, label },
    review_requested: {
      ...onPull,
      requested_reviewer: t.nullish(User),
      requested_team: t.optional(t.struct({ name: t.string })),
    },
    other: { sent: t.struct({ action: t.string, ...onPull }) },
  },
  options,
);
export type PullEvent = t.Infer<typeof PullEvent>;

export class Push extends t.defineStruct("Push", {
  ...origin,
  ref: t.startsWith("refs/"),
  created: t.boolean,
  deleted: t.boolean,
  commits: t.arrayOf(Commit),
  head_commit: t.nullable(Commit),
}) {
  /** `tag v1.0` or `branch main`. */
  get target(): string {
    return this.ref.replace(/^refs\/tags\//, "tag ").replace(/^refs\/heads\//, "branch ");
  }
}

export const Webhook = t.define("Webhook", {
  issues: [{ event: IssueEvent }],
  pull_request: [{ event: PullEvent }],
  push: [{ event: Push }],
});
export type Webhook = t.Infer<typeof Webhook>;

/** The value of the `X-GitHub-Event` header. */
export type EventName = Webhook["type"];

export const decode = (name: EventName, payload: unknown): t.Result<Webhook, Error> =>
  t.match(name, {
    issues: () => IssueEvent.validate(payload).map(Webhook.issues),
    pull_request: () => PullEvent.validate(payload).map(Webhook.pull_request),
    push: () => Push.validate(payload).map(Webhook.push),
  });
