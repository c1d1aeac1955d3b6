// HTML forms generated from a sum, and read back. Run it with: npx tsx examples/form.ts
import * as t from "sumguard";

const Delivery = t.define("Delivery", {
  pickup: {},
  post: {
    address: t.annotate(t.string, { title: "Street & number" }),
    speed: t.define("Speed", ["standard", "express"]),
    parcels: t.withDefault(t.integer.pipe(t.positive), 1),
    fragile: t.withDefault(t.boolean, false),
  },
  download: {
    to: t.annotate(t.email, { title: "E-mail <work or home>" }),
    from: t.optional(t.date),
  },
});

const escape = (text: string) => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

function select(attributes: string, choices: readonly string[], value: string): string {
  const options = choices.map(
    (choice) => `<option${choice === value ? " selected" : ""}>${escape(choice)}</option>`,
  );
  return `<select ${attributes}>${options.join("")}</select>`;
}

function control(type: t.Description, attributes: string, value: string): string {
  const input = (kind: string) => `<input type="${kind}" ${attributes} value="${escape(value)}">`;
  const [inner] = type.children;
  switch (type.kind) {
    case "boolean":
      return `<input type="checkbox" ${attributes}${value ? " checked" : ""}>`;
    case "integer":
      return input("number");
    case "date":
      return input("date");
    case "format":
      return input(["email", "url"].includes(type.name) ? type.name : "text");
    case "sum":
      return select(
        attributes,
        type.variants.map(({ name }) => name),
        value,
      );
    default:
      // `optional`, `withDefault` and `pipe` have the Type that they are about as their first child.
      return inner ? control(inner, attributes, value) : input("text");
  }
}

function field({ name, type, optional }: t.FieldDescription, entered: URLSearchParams): string {
  const attributes = `name="${escape(name)}"${optional ? "" : " required"}`;
  const label = escape(type.annotations.title ?? name);
  return `<label>${label} ${control(type, attributes, entered.get(name) ?? "")}</label>`;
}

/** One form for each variant, filled with what has been entered. */
function forms(type: t.AnyType, entered: URLSearchParams): string {
  const sum = t.describe(type);
  if (sum.kind !== "sum") throw new TypeError("expected a sum");
  const lines = sum.variants.flatMap(({ name, fields }) => [
    '<form method="post">',
    ...fields.map((member) => `  ${field(member, entered)}`),
    `  <button name="${escape(sum.tag)}" value="${escape(name)}">${escape(name)}</button>`,
    "</form>",
  ]);
  return lines.join("\n");
}

const entered = new URLSearchParams({
  type: "post",
  address: '4 "Mill" Lane <rear>',
  speed: "express",
  parcels: "",
  fragile: "on",
});

console.log(forms(Delivery, entered));
console.log(String(t.coerce(Delivery).parse(entered)));
