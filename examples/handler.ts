// One request from end to end: validation, two steps that may fail, and typed errors on both sides.
import * as t from "sumguard";
import { AsyncResult, Result } from "sumguard";

// What the server and the client share.

class BadRequest extends t.defineError("BadRequest", { message: t.string }) {}
class NoSuchShow extends t.defineError("NoSuchShow", { show: t.string }) {}
class SoldOut extends t.defineError(
  "SoldOut",
  { left: t.integer },
  { message: ({ left }) => `only ${left} left` },
) {}

const Booking = t.struct({ show: t.string, seats: t.integer.pipe(t.positive) });
const Ticket = t.struct({ seats: t.integer, startsAt: t.date });
const Reply = t.result(Ticket, t.union(BadRequest, NoSuchShow, SoldOut));

// The server.

const shows = new Map([["tosca", { left: 3, startsAt: new Date("2027-03-01T19:30:00Z") }]]);

async function findShow(name: string) {
  const show = await Promise.resolve(shows.get(name));
  return show ? Result.success(show) : Result.failure(new NoSuchShow({ show: name }));
}

async function reserve(show: { left: number }, seats: number) {
  if (seats > show.left) return Result.failure(new SoldOut({ left: show.left }));
  show.left -= seats;
  return Result.success(await Promise.resolve(seats));
}

async function handle(request: Request): Promise<Response> {
  const reply = await AsyncResult.gen(async function* (take) {
    const booking = yield* take(
      t
        .jsonText(Booking)
        .validate(await request.text())
        .mapFailure(({ message }) => new BadRequest({ message })),
    );
    const show = yield* take(findShow(booking.show));
    const seats = yield* take(reserve(show, booking.seats));
    return Result.success({ seats, startsAt: show.startsAt });
  });
  const status = reply.match({
    success: 201,
    failure: (error) => t.match(error, { BadRequest: 400, NoSuchShow: 404, SoldOut: 409 }),
  });
  return Response.json(t.encode(Reply, reply), { status });
}

// The client. A new error in `Reply` stops this from compiling until it has an arm.

async function book(booking: t.Input<typeof Booking>): Promise<string> {
  const body = JSON.stringify(booking);
  const response = await handle(new Request("https://example.com/book", { method: "POST", body }));
  const text = t
    .match(t.jsonText(Reply).parse(await response.text()))
    .when({ type: "success" }, ({ value }) => `${value.seats} for ${value.startsAt.toISOString()}`)
    .when({ error: { type: "SoldOut", left: 0 } }, "sold out")
    .when({ error: SoldOut }, ({ error }) => error.message)
    .when({ error: NoSuchShow }, ({ error }) => `we do not play ${error.show}`)
    .when({ error: BadRequest }, ({ error }) => error.message)
    .exhaustive();
  return `${response.status} ${text}`;
}

for (const [show, seats] of [
  ["tosca", 2],
  ["tosca", 2],
  ["aida", 1],
  ["tosca", 0],
] as const)
  console.log(await book({ show, seats }));
