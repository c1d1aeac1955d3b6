// Values as people type them. Run it with: PORT=8080 npx tsx examples/coerce.ts
import * as t from "sumguard";

function show(title: string, result: t.Result<unknown, t.ValidationError>): void {
  console.log(`${title}:`);
  console.log(result.match({ success: (value) => value, failure: (error) => error.message }));
}

const Search = t.coerce(
  t.struct({
    page: t.withDefault(t.integer.pipe(t.positive), 1),
    sort: t.define("Sort", ["newest", "cheapest"]),
    tags: t.withDefault(t.arrayOf(t.string), []),
    price: t.optional(t.struct({ max: t.number })),
  }),
);
show("A query string", Search.validate(new URLSearchParams("sort=Newest&tags=tea&price[max]=9.5")));

const Booking = t.coerce(
  t.struct({
    arrival: t.date,
    guests: t.arrayOf(t.struct({ age: t.integer })),
    deposit: t.optional(t.number),
    // A checkbox that is not ticked sends nothing.
    breakfast: t.withDefault(t.boolean, false),
  }),
  { zone: "utc" },
);
const form = new FormData();
form.set("arrival", "2026-04-03T15:00");
form.set("guests[0].age", " 34 ");
form.set("guests[1].age", "7");
form.set("deposit", "");
show("A form", Booking.validate(form));

form.set("arrival", "03/04/2026");
form.set("deposit", "1,500");
show("What could be misread is refused", Booking.validate(form));

const Environment = t.coerce(
  t.struct({
    PORT: t.withDefault(t.integer.pipe(t.min(1), t.max(65535)), 3000),
    VERBOSE: t.withDefault(t.boolean, false),
  }),
);
show("The environment", Environment.validate(process.env));
