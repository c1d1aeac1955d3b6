import { isInherited } from "../../support/properties.js";
import { leadOf, type Node } from "../node.js";

/** How a union finds, from one key of a value, the options that could accept it. */
export interface Plan {
  readonly key: string;
  /** Whether the key counts only as an own one. Finding that out for each value would be slow. */
  readonly inherited: boolean;
  /** For each tag, the options with that tag and those with none, in declared order. */
  readonly table: ReadonlyMap<unknown, readonly Node[]>;
  readonly untagged: readonly Node[];
}

function tagsOf(option: Node, key: string): readonly unknown[] | undefined {
  const { kind, keys, children } = leadOf(option);
  const field = kind === "struct" && children[(keys as string[]).indexOf(key)];
  // Looking through a lazy field would force Types that the data may never reach.
  let lead = field || undefined;
  while (lead?.lead) lead = lead.lead;
  return lead?.kind === "literal" ? lead.args : undefined;
}

function planOn(options: readonly Node[], key: string): Plan {
  const table = new Map<unknown, Node[]>();
  const untagged: Node[] = [];
  for (const option of options) {
    const tags = tagsOf(option, key);
    if (!tags) for (const list of [untagged, ...table.values()]) list.push(option);
    for (const tag of tags ?? []) table.set(tag, [...(table.get(tag) ?? untagged), option]);
  }
  return { key, inherited: isInherited(key), table, untagged };
}

/** The plan that leaves the fewest options to try, if any key tells options apart. */
export function findPlan(options: readonly Node[]): Plan | undefined {
  let best: Plan | undefined;
  let fewest = options.length;
  for (const key of new Set(
    options.flatMap((option) => leadOf(option).keys?.filter((key) => tagsOf(option, key)) ?? []),
  )) {
    const plan = planOn(options, key);
    const worst = Math.max(...[...plan.table.values()].map(({ length }) => length));
    if (worst < fewest) [best, fewest] = [plan, worst];
  }
  return best;
}
