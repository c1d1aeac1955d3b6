// The reducer. Add a variant to `Webhook` and this file stops compiling until it has an arm.
import type { Issue, IssueEvent, PullEvent, Push, Webhook } from "./events.js";

/** What happened to one issue, pull request, branch or tag. */
export interface Thread {
  readonly heading: string;
  readonly labels: readonly string[];
  readonly deeds: ReadonlyMap<string, number>;
}

export interface Activity {
  readonly counts: ReadonlyMap<string, number>;
  readonly senders: ReadonlySet<string>;
  readonly period: readonly [first: Date, last: Date] | undefined;
  /** By repository, and then by subject. */
  readonly threads: ReadonlyMap<string, ReadonlyMap<string, Thread>>;
}

export const noActivity: Activity = {
  counts: new Map(),
  senders: new Set(),
  period: undefined,
  threads: new Map(),
};

const did = (verb: string, object?: string) => (object ? `${verb} ${object}` : verb);

const issueDeed = (event: IssueEvent): string =>
  event.match({
    assigned: ({ assignee }) => did("assigned", assignee?.login),
    labeled: ({ label }) => did("labeled", label?.name),
    milestoned: ({ milestone }) => `planned for ${milestone.title}`,
    other: ({ sent }) => sent.action,
  });

const pullDeed = (event: PullEvent): string =>
  event.match({
    opened: ({ pull_request: { head, base } }) => `opened ${head.ref} → ${base.ref}`,
    closed: ({ pull_request }) => (pull_request.merged ? "merged" : "closed"),
    synchronize: "updated",
    assigned: ({ assignee }) => did("assigned", assignee?.login),
    labeled: ({ label }) => did("labeled", label?.name),
    review_requested: ({ requested_reviewer: user, requested_team: team }) =>
      `asked ${user?.login ?? team?.name ?? "someone"} to review`,
    other: ({ sent }) => sent.action.replaceAll("_", " "),
  });

function pushDeed({ created, deleted, commits: { length } }: Push): string {
  const commits = `${length} commit${length === 1 ? "" : "s"}`;
  if (created) return length ? `created with ${commits}` : "created";
  return deleted ? "deleted" : `pushed ${commits}`;
}

interface Entry {
  readonly subject: string;
  readonly deed: string;
  readonly at: Date | undefined;
  readonly issue?: Issue;
}

const about = (kind: string, issue: Issue, deed: string): Entry => ({
  subject: `${kind} #${issue.number}`,
  deed,
  at: issue.updated_at,
  issue,
});

const tally = (counts: ReadonlyMap<string, number> | undefined, key: string) =>
  new Map(counts).set(key, (counts?.get(key) ?? 0) + 1);

function widen(period: Activity["period"], at: Date): Activity["period"] {
  const [first, last] = period ?? [at, at];
  return [at < first ? at : first, at > last ? at : last];
}

export function record(activity: Activity, webhook: Webhook): Activity {
  const { subject, deed, at, issue }: Entry = webhook.match({
    issues: (event) =>
      about("issue", ("sent" in event ? event.sent : event).issue, issueDeed(event)),
    pull_request: (event) =>
      about("pull request", ("sent" in event ? event.sent : event).pull_request, pullDeed(event)),
    push: (event) => ({
      subject: event.target,
      deed: pushDeed(event),
      at: event.head_commit?.timestamp,
    }),
  });
  const { repository, sender } = "sent" in webhook.event ? webhook.event.sent : webhook.event;
  const threads = activity.threads.get(repository.full_name);
  const earlier = threads?.get(subject);
  const thread: Thread = {
    heading: issue ? `${subject}: ${issue.title}` : subject,
    labels: issue?.state ? issue.labels.map(({ name }) => name) : (earlier?.labels ?? []),
    deeds: tally(earlier?.deeds, deed),
  };
  return {
    counts: tally(activity.counts, webhook.type),
    senders: new Set(activity.senders).add(sender.login + (sender.type.isBot() ? " (bot)" : "")),
    period: at ? widen(activity.period, at) : activity.period,
    threads: new Map(activity.threads).set(
      repository.full_name,
      new Map(threads).set(subject, thread),
    ),
  };
}
