import * as t from "sumguard";
import { Drink, Menu } from "./menu.js";

export const Size = t.define("Size", ["small", "large"]);

export const Line = t.struct({
  drink: Drink,
  size: Size,
  quantity: t.integer,
  name: t.string,
});
export type Line = t.Infer<typeof Line>;

/** What a large drink costs more, in cents. */
export const SURCHARGE = 80;

export const priceOf = ({ drink, size, quantity }: Line) =>
  quantity * (drink.cents + size.match({ small: 0, large: SURCHARGE }));

export const Action = t.define("Action", {
  menuChanged: [{ menu: Menu }],
  added: [{ line: Line }],
  removed: [{ position: t.integer }],
  cleared: {},
});
export type Action = t.Infer<typeof Action>;

export interface State {
  readonly menu: Menu;
  readonly lines: readonly Line[];
}

export const initial: State = { menu: Menu.loading, lines: [] };

export const reduce = (state: State, action: Action): State =>
  action.match({
    menuChanged: (menu) => ({ ...state, menu }),
    added: (line) => ({ ...state, lines: [...state.lines, line] }),
    removed: (position) => ({ ...state, lines: state.lines.filter((_, i) => i !== position) }),
    cleared: { ...state, lines: [] },
  });
