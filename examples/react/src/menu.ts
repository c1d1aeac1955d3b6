import * as t from "sumguard";

const listing = { name: t.string, cents: t.integer.pipe(t.nonNegative) };

export const Drink = t.define(
  "Drink",
  {
    coffee: { ...listing, shots: t.integer },
    tea: { ...listing, minutes: t.number },
  },
  { frozen: true },
);
export type Drink = t.Infer<typeof Drink>;

/** No state has both drinks and an error, and no view can forget one of the three. */
export const Menu = t.define(
  "Menu",
  {
    loading: {},
    failed: [{ reason: t.string }],
    ready: [{ drinks: t.arrayOf(Drink) }],
  },
  { frozen: true },
);
export type Menu = t.Infer<typeof Menu>;

export async function fetchMenu(): Promise<Menu> {
  const drinks = await t.Result.fromPromise(async () => {
    const response = await fetch("/menu.json");
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    return t.jsonText(t.arrayOf(Drink)).parse(await response.text());
  }, Error);
  return drinks.match({ success: Menu.ready, failure: (error) => Menu.failed(error.message) });
}
