// A reducer whose actions are checked, stored and replayed. Run it with: npx tsx examples/reducer.ts
import * as t from "sumguard";

const Action = t.define("Action", {
  add: { item: t.string, quantity: t.withDefault(t.integer.pipe(t.positive), 1) },
  remove: [{ item: t.string }],
  clear: {},
});
type Action = t.Infer<typeof Action>;

type Cart = ReadonlyMap<string, number>;

// Leave an arm out, and the compiler names the action that it was for.
const reduce = (cart: Cart, action: Action): Cart =>
  action.match({
    add: ({ item, quantity }) => new Map(cart).set(item, (cart.get(item) ?? 0) + quantity),
    remove: (item) => new Map([...cart].filter(([name]) => name !== item)),
    clear: () => new Map<string, number>(),
  });

const log = JSON.stringify([
  Action.clear,
  Action.add({ item: "tea", quantity: 2 }),
  Action.add({ item: "scone" }),
  Action.add({ item: "tea" }),
  Action.remove("scone"),
]);

let cart: Cart = new Map();
for (const action of t.jsonText(t.arrayOf(Action)).parse(log)) {
  cart = reduce(cart, action);
  console.log(String(action).padEnd(42), cart);
}
