import { translate } from "../schemas/description.js";
import { ASSOCIATIONS, eachAction, STATES } from "../schemas/jobs.js";

export async function schemas(mode) {
  const t = await import(`sumguard/${mode}`);
  return {
    build: ({ description, keepUnknownKeys }) =>
      translate(description, {
        string: () => t.string,
        number: () => t.number,
        integer: () => t.integer,
        boolean: () => t.boolean,
        null: () => t.null,
        literal: (values) => t.literal(...values),
        nullable: (type) => t.nullable(type),
        optional: (type) => t.optional(type),
        array: (type) => t.arrayOf(type),
        record: (type) => t.hashOf(t.string, type),
        union: (options) => t.union(...options),
        tagged: (options) => t.union(...options),
        // Webhooks keep unknown keys, as the quickest peers do. Small objects strip, the default.
        object: (fields) =>
          keepUnknownKeys ? t.struct(fields, { unknownKeys: "keep" }) : t.struct(fields),
      }),
    is: (type) => (value) => type.is(value),
    validate: (type) => (value) => type.validate(value),
    succeeded: (result) => result.isSuccess(),
    output: (result) => result.value,
  };
}

export async function match(mode) {
  const t = await import(`sumguard/${mode}`);
  const Shape = t.define("Shape", {
    circle: { size: t.number },
    square: { size: t.number },
    triangle: { size: t.number },
    hexagon: { size: t.number },
    star: { size: t.number },
    line: { size: t.number },
  });
  return {
    create: ({ type, size }) => Shape[type]({ size }),
    inline: (shape) =>
      shape.match({
        circle: ({ size }) => size,
        square: ({ size }) => size + 1,
        triangle: ({ size }) => size + 2,
        hexagon: ({ size }) => size + 3,
        star: ({ size }) => size + 4,
        line: ({ size }) => size + 5,
      }),
    matcher: Shape.matcher({
      circle: ({ size }) => size,
      square: ({ size }) => size + 1,
      triangle: ({ size }) => size + 2,
      hexagon: ({ size }) => size + 3,
      star: ({ size }) => size + 4,
      line: ({ size }) => size + 5,
    }),
  };
}

export async function result(mode) {
  const { Result } = await import(`sumguard/${mode}`);
  return (input) =>
    Result.success(input)
      .map((n) => n + 1)
      .chain((n) => (n > 0 ? Result.success(n * 2) : Result.failure("negative")))
      .orElse(0);
}

export async function variants(mode) {
  const t = await import(`sumguard/${mode}`);
  return (frozen) => {
    const Payment = t.define(
      "Payment",
      {
        card: { holder: t.string, amount: t.number, saved: t.boolean },
        transfer: { account: t.string, amount: t.number },
        cash: { amount: t.number },
      },
      { frozen },
    );
    return {
      construct: (members) => Payment.card(members),
      decode: (data) => Payment.parse(data),
    };
  };
}

export async function jobs(mode) {
  const t = await import(`sumguard/${mode}`);
  const text = (most) => t.string.pipe(t.minLength(1), t.maxLength(most));
  const range = (least, most) => t.number.pipe(t.min(least), t.max(most));
  /** @param spell Gives the name of the member for each key that GitHub sends. */
  function eventVariants(spell) {
    const user = t.struct({ login: t.string, id: t.integer });
    const label = t.struct({ name: t.string, color: t.string });
    const common = {
      number: t.integer,
      [spell("pull_request")]: t.struct({
        title: t.string,
        body: t.nullable(t.string),
        draft: t.boolean,
        state: t.define("State", STATES),
        [spell("author_association")]: t.define("Association", ASSOCIATIONS),
        [spell("created_at")]: t.date,
        user,
        labels: t.arrayOf(label),
      }),
      repository: t.struct({ [spell("full_name")]: t.string, private: t.boolean }),
      sender: user,
    };
    return eachAction({ assignee: user, label }, (action, own) => [action, { ...common, ...own }]);
  }
  return {
    decode: () =>
      t.define("Event", Object.fromEntries(eventVariants(String)), { tag: "action", frozen: true }),
    decodeRenamed(spell) {
      const variants = eventVariants(spell).map(([action, members]) => [
        action.toUpperCase(),
        members,
      ]);
      const tags = Object.fromEntries(variants.map(([name]) => [name, name.toLowerCase()]));
      const Event = t.define("Event", Object.fromEntries(variants), { frozen: true });
      return t.withKeys(
        t.withLayout(Event, { kind: "internal", tag: "action", tags }),
        "snake_case",
      );
    },
    catalog() {
      const image = t.struct({
        id: t.number,
        created: t.date,
        title: text(100),
        type: t.literal("jpg", "png"),
        size: t.number,
        url: t.url,
      });
      const rating = t.struct({
        id: t.number,
        stars: range(0, 5),
        title: text(100),
        text: text(1000),
        images: t.arrayOf(image),
      });
      return t.struct({
        id: t.number,
        created: t.date,
        title: text(100),
        brand: text(30),
        description: text(500),
        price: range(1, 10_000),
        discount: t.nullable(range(1, 100)),
        quantity: range(0, 10),
        tags: t.arrayOf(text(30)),
        images: t.arrayOf(image),
        ratings: t.arrayOf(rating),
      });
    },
    signup: () =>
      t
        .struct({
          name: t.string.pipe(t.trim, t.minLength(1)),
          email: t.string.pipe(t.trim, t.email, t.toLowerCase),
          password: t.string.pipe(t.minLength(8)),
          repeat: t.string,
          newsletter: t.withDefault(t.boolean, false),
        })
        .pipe(t.refine((form) => form.password === form.repeat)),
    tree() {
      const node = t.struct({
        name: t.string,
        size: t.number,
        children: t.arrayOf(t.lazy(() => node)),
      });
      return node;
    },
    encode() {
      const Order = t.struct({
        id: t.bigint,
        placed: t.date,
        customer: t.struct({ name: t.string, email: t.string }),
        lines: t.arrayOf(t.struct({ sku: t.string, quantity: t.integer, cents: t.integer })),
        shipped: t.nullable(t.date),
      });
      return (order) => t.encode(Order, order);
    },
    coerce: () =>
      t.coerce(
        t.struct({
          q: t.string,
          page: t.integer,
          size: t.withDefault(t.integer, 20),
          max: t.number,
          exact: t.boolean,
          since: t.date,
          tags: t.arrayOf(t.string),
        }),
      ).parse,
  };
}

export async function patterns(mode) {
  const t = await import(`sumguard/${mode}`);
  return ([state, event]) =>
    t
      .match([state, event])
      .when([{ type: "idle" }, { type: "start" }], ([, { job }]) => job.retries)
      .when([{ type: "busy" }, { type: t.anyOf("stop", "fail") }], () => -2)
      .when([{ job: { retries: 0 } }, t.unknown], () => -3)
      .otherwise(() => -1);
}

export async function asyncResult(mode) {
  const { AsyncResult, Result } = await import(`sumguard/${mode}`);
  const double = async (n) => (n > 0 ? Result.success(n * 2) : Result.failure("negative"));
  return (input) =>
    AsyncResult.from(Promise.resolve(Result.success(input)))
      .map((n) => n + 1)
      .chain(double)
      .orElse(0);
}
