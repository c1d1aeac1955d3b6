// The one walk over a wire model. It follows references, and knows the path for an error.
import { DefinitionError } from "../support/errors.js";
import { shorten } from "../value/print.js";
import type { Reference, Wire } from "../wire-model/model.js";
import type { JsonSchema } from "./logic.js";

/** Deeper than any finite Type that people write. */
const MAX_NESTING = 300;

/** What the schema of one part needs from the document around it. */
export interface Walker {
  /** The schema of a part, or a reference to it. `place` extends the path in errors. */
  readonly schemaOf: (wire: Wire, place?: string) => JsonSchema;
  /** Throws, naming the place. It names the Type there too, unless it is told `what`. */
  readonly cannot: (what?: string) => never;
  /** What `write` gives; or if it cannot, and the user has asked to skip such parts, `looser`. */
  readonly orLooser: (write: () => JsonSchema, looser: JsonSchema) => JsonSchema;
  /** Runs `write` with nothing skipped, where a looser part would make the whole stricter. */
  readonly exactly: (write: () => JsonSchema) => JsonSchema;
}

export interface Printer {
  /** @param place For a part that is no Type of its own, what the places inside it start with. */
  readonly print: (wire: Wire, walker: Walker, place: string) => JsonSchema;
  /** The message of an error, from the part and its place. */
  readonly complaint: (part: string) => string;
  /** Whether to leave out what cannot be said, rather than throw. */
  readonly skips: boolean;
}

/** Gives the schema of a Type, or a `$ref` to it. `expand` writes the Type out. */
export type Visit = (type: Reference, expand: () => JsonSchema) => JsonSchema;

/** @param name What the paths in errors start with. */
export function walk(root: Wire, printer: Printer, visit: Visit, name = ""): JsonSchema {
  const path: { type: Reference; place: string }[] = [];
  let mayLoosen = printer.skips;
  let refusal: DefinitionError | undefined;

  function errorFor(what = shorten(String(path.at(-1)?.type.print()))) {
    const place = (name + path.map((step) => step.place).join("")).replace(/^\./, "");
    return new DefinitionError(printer.complaint(place ? `${what} at ${shorten(place)}` : what));
  }

  function follow(type: Reference, place: string): JsonSchema {
    // This is never skipped, because a Type that branches would take forever.
    if (path.push({ type, place }) > MAX_NESTING) throw errorFor("a lazy Type that never repeats");
    const expand = () => walker.orLooser(() => printer.print(type, walker, ""), {});
    const schema = type.origin === "alias" ? walker.schemaOf(type.target()) : visit(type, expand);
    path.pop();
    return schema;
  }

  const walker: Walker = {
    schemaOf: (wire, place = "") =>
      wire.kind === "reference" ? follow(wire, place) : printer.print(wire, walker, place),
    cannot(what) {
      refusal = errorFor(what);
      throw refusal;
    },
    orLooser(write, looser) {
      const { length } = path;
      try {
        return write();
      } catch (error) {
        if (!mayLoosen || error !== refusal) throw error;
        path.length = length;
        return looser;
      }
    },
    exactly(write) {
      const before = mayLoosen;
      mayLoosen = false;
      try {
        return write();
      } finally {
        mayLoosen = before;
      }
    },
  };
  return walker.schemaOf(root);
}

/** A name for the definition of a Type that is none of those `taken`. */
export function freeName(type: Reference, taken: readonly string[]): string {
  // These characters need no escape in a reference.
  const wanted = type.name ? type.name.replace(/\W/g, "_") : "Type";
  let name = wanted;
  for (let count = 2; taken.includes(name); count++) name = `${wanted}${count}`;
  return name;
}
