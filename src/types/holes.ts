import { failAt } from "../core/fault.js";
import { countItem, type Walk } from "../core/walk.js";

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
