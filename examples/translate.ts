// A form's issues in a second language. Run it with: npx tsx examples/translate.ts
import * as t from "sumguard";
import { german } from "./languages/german.js";

const Booking = t.coerce(
  t.struct({
    name: t.string,
    room: t.literal("single", "double"),
    nights: t.integer.pipe(t.min(1)),
    deposit: t.number,
  }),
);

const sent = new URLSearchParams("room=suite&nights=0&deposit=9,50");

console.log(Booking.validate(sent, { message: german }).orElse((error) => error.message));
