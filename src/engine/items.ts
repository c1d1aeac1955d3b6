import { branch, FAIL, fail, failAt, thrownAt, type Branch } from "../issues/fault.js";
import { isSame } from "../support/values.js";
import type { Node } from "./node.js";
import { hasPrimitive } from "./primitives.js";
import { HEAVY_CALL, visit } from "./visit.js";
import { countItem, type Walk } from "./walk.js";

/**
 * Checks the items of `list`, the one at `i` against `nodes[i]` or else the last node. Gives `list`
 * itself unless an item was converted.
 */
export function parseItems(nodes: readonly Node[], list: readonly unknown[], walk: Walk): unknown {
  const last = nodes.length - 1;
  const { length } = list;
  // The outputs are kept from the start, so that a copy holds the very values that were checked.
  const keeps = length > 0 && (last > 0 || (nodes[0] as Node).converts);
  // A long array may be sparse.
  const copy = keeps ? new Array<unknown>(length < 1024 ? length : 0) : undefined;
  let changed = false;
  let faults: Branch | undefined;
  let i = 0;
  try {
    for (; i < length && walk.issuesLeft > 0; i++) {
      const node = nodes[i < last ? i : last] as Node;
      const item = list[i];
      let output = item;
      if (item === undefined && !(i in list) && !countItem(walk, list)) output = FAIL;
      else if (hasPrimitive(node.primitives, item)) walk.work++;
      else output = walk.work++ > HEAVY_CALL ? visit(node, item, walk) : node.parse(item, walk);
      if (output === FAIL) faults = branch(walk, i, faults);
      else if (copy) {
        copy[i] = output;
        changed ||= !isSame(output, item);
      }
    }
  } catch (error) {
    return thrownAt(walk, error, i, faults);
  }
  return faults ? fail(walk, faults) : changed ? copy : list;
}

/**
 * Comes before anything that takes memory for each index of `list`, whose holes take none. False,
 * with a fault, once there are too many.
 */
export function countHoles(list: readonly unknown[], walk: Walk): boolean {
  walk.work += list.length;
  for (let i = 0; i < list.length; i++) {
    if (!(i in list) && !countItem(walk, list)) return (failAt(walk, i), false);
  }
  return true;
}
