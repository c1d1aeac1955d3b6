// Every built-in issue in German, from its `code` and its `check` alone.
import type * as t from "sumguard";

const show = (value: unknown): string => {
  if (value instanceof Date) return value.toLocaleString("de", { timeZone: "UTC" });
  return typeof value === "string" ? `„${value}“` : String(value);
};
const either = (words: readonly string[]) =>
  new Intl.ListFormat("de", { type: "disjunction" }).format(words);

/** Any other name is that of a class or a sum, and stays as it is. */
const TYPES = new Map(
  Object.entries({
    string: "Text",
    number: "eine Zahl",
    numeric: "eine Zahl",
    integer: "eine ganze Zahl",
    "safe integer": "eine ganze Zahl mit weniger Stellen",
    bigint: "eine ganze Zahl",
    boolean: "ja oder nein",
    Date: "ein Datum",
    RegExp: "ein Suchmuster",
    File: "eine Datei",
    Uint8Array: "Bytes",
    array: "eine Liste",
    iterable: "eine Folge",
    Set: "eine Menge",
    Map: "eine Zuordnung",
    object: "ein Objekt",
    function: "eine Funktion",
    symbol: "ein Symbol",
    stream: "ein Datenstrom",
    undefined: "kein Wert",
    never: "gar nichts",
  }),
);

const TYPED_AS: Record<t.CheckArgs["coerce"][0], string> = {
  number: "eine Zahl",
  integer: "eine ganze Zahl",
  boolean: "ja oder nein (yes/no)",
  date: "ein Datum wie 2026-04-30",
  time: "eine Uhrzeit",
  text: "Text in UTF-8",
  choice: "eine der Möglichkeiten, genau geschrieben",
};

const CAUSES: Record<NonNullable<t.CheckArgs["coerce"][1]>, string> = {
  decimal_comma: "bitte einen Punkt statt des Kommas",
  separator: "bitte ohne Tausendertrennung",
  unit: "bitte ohne Einheit",
  thousands_point: "bitte ohne Tausenderpunkt",
  fraction: "bitte ohne Nachkommastellen",
  too_large: "diese ist zu groß",
  too_small: "diese ist zu klein",
  encoding: "einige Zeichen gingen verloren",
  several_choices: "so passen mehrere",
  day_month_order: "so sind Tag und Monat nicht eindeutig",
  no_such_day: "diesen Tag gibt es nicht",
  bad_time: "die Uhrzeit bitte wie 09:30+02:00",
  no_zone: "die Zeitzone fehlt",
  lost_plus: "das + der Zeitzone bitte als %2B",
  clock_change: "zu dieser Zeit werden die Uhren umgestellt",
};

const address = (schemes: readonly string[]) => `eine Adresse mit ${either(schemes)}`;

/** What each check wants. The compiler asks for an entry for each name. */
const WANTED: { [Name in keyof t.CheckArgs]: (args: Readonly<t.CheckArgs[Name]>) => string } = {
  type: (names) => either(names.map((name) => TYPES.get(name) ?? name)),
  literal: (values) => either(values.map(show)),
  tag: (tags) => either(tags.map(show)),
  union: (checks) => either(checks.map(wantedBy)),
  not: ([type]) => `etwas anderes als ${TYPES.get(type) ?? type}`,
  required: () => "ein Wert",

  length: ([count]) => `die Länge ${count}`,
  minLength: ([count]) => `mindestens die Länge ${count}`,
  maxLength: ([count]) => `höchstens die Länge ${count}`,
  nonEmpty: () => "ein Inhalt",
  maxBytes: ([count]) => `eine Datei von höchstens ${count} Bytes`,
  maxDigits: ([count]) => `eine Zahl mit höchstens ${count} Stellen`,
  maxArguments: ([count]) => `ein Aufruf mit höchstens ${count} Argumenten`,

  min: ([bound]) => `mindestens ${show(bound)}`,
  max: ([bound]) => `höchstens ${show(bound)}`,
  gt: ([bound]) => `mehr als ${show(bound)}`,
  lt: ([bound]) => `weniger als ${show(bound)}`,
  positive: () => "mehr als 0",
  negative: () => "weniger als 0",
  nonNegative: () => "mindestens 0",
  nonPositive: () => "höchstens 0",
  multipleOf: ([divisor]) => `ein Vielfaches von ${divisor}`,

  pattern: ([pattern]) => `Text nach dem Muster ${pattern.source}`,
  template: ([template]) => `Text nach dem Muster ${template}`,
  startsWith: ([text]) => `Text, der mit ${show(text)} beginnt`,
  endsWith: ([text]) => `Text, der mit ${show(text)} endet`,
  includes: ([text]) => `Text, der ${show(text)} enthält`,
  types: (types) => `eine Datei der Art ${either(types)}`,
  url: address,
  urlWith: address,
  email: () => "eine E-Mail-Adresse",
  hostname: () => "ein Rechnername",
  e164: () => "eine Telefonnummer wie +4930123456",
  ipv4: () => "eine IPv4-Adresse",
  ipv6: () => "eine IPv6-Adresse",
  cidrv4: () => "ein IPv4-Netz",
  cidrv6: () => "ein IPv6-Netz",
  uuid: () => "eine UUID",
  guid: () => "eine GUID",
  cuid: () => "eine CUID",
  cuid2: () => "eine CUID2",
  ulid: () => "eine ULID",
  nanoid: () => "eine Nano-ID",
  base64: () => "Text in Base64",
  base64url: () => "Text in Base64url",
  hex: () => "Text aus Hexadezimalziffern",
  jwt: () => "ein JWT",
  digits: () => "eine ganze Zahl in Ziffern",
  isoDate: () => "ein Datum wie 2026-04-30",
  isoTime: () => "eine Uhrzeit wie 09:30:00",
  isoDateTime: () => "ein Zeitpunkt wie 2026-04-30T09:30:00Z",
  isoLocalDateTime: () => "ein Zeitpunkt wie 2026-04-30T09:30",
  isoDuration: () => "eine Dauer wie P1DT2H",

  coerce: ([wanted, cause]) => TYPED_AS[wanted] + (cause ? `; ${CAUSES[cause]}` : ""),
  jsonText(args) {
    if (args[0] === "syntax")
      return `JSON; der Fehler steht in Zeile ${args[1]}, Spalte ${args[2]}`;
    return args[0] === "empty" ? "JSON; der Text ist leer" : "JSON in UTF-8";
  },
  refine: () => "ein zulässiger Wert",
  encode: () => "ein Wert, der sich als JSON speichern lässt",
  intersection: () => "eine Variante ohne weitere Felder",
};

type Check<Name extends keyof t.CheckArgs> = {
  [Each in Name]: { readonly name: Each; readonly args: Readonly<t.CheckArgs[Each]> };
}[Name];

const isBuiltIn = (check: t.IssueCheck): check is Check<keyof t.CheckArgs> =>
  Object.hasOwn(WANTED, check.name);

const look = <Name extends keyof t.CheckArgs>(check: Check<Name>) => WANTED[check.name](check.args);

/** A name that is not built in is that of a `t.format` of your own. */
function wantedBy(check: t.IssueCheck): string {
  return isBuiltIn(check) ? look(check) : `Text im Format ${check.name}`;
}

/** For the issues that have no check, or need none. */
const BY_CODE: Partial<Record<t.IssueCode, string>> = {
  missing: "Fehlt",
  unknown_key: "Dieses Feld ist unbekannt",
  invalid_key: "Dieser Schlüssel ist ungültig",
  invalid_format: "Die Schreibweise passt nicht",
  too_short: "Es sind zu wenige Einträge",
  too_long: "Es sind zu viele Einträge",
  conflict: "Zwei Angaben widersprechen einander",
  unreadable: "Der Wert lässt sich nicht lesen",
  async: "Die Prüfung hat nicht sofort geantwortet",
  too_deep: "Der Wert ist zu tief verschachtelt",
  too_big: "Der Wert ist zu groß",
};

/** It gives `undefined` only for a `custom` issue that has a message of your own. */
export function german({ code, check }: Pick<t.Issue, "code" | "check">): string | undefined {
  if (!check || code === "missing") return BY_CODE[code];
  return `Erwartet wird ${code === "invalid_key" ? "als Schlüssel " : ""}${wantedBy(check)}`;
}
