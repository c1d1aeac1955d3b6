// Dates and times as RFC 3339, section 5.6, writes them.

const DATE = /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)$/;
const TIME = /^(\d\d):(\d\d):(\d\d)(?:\.(\d+))?(?:(z)|([+-])(\d\d):(\d\d))?$/i;

const MINUTE = 60_000;
const DAY = 86_400_000;

/** The start of that day in UTC, in milliseconds. A year may have the six digits of `toISOString`. */
export function readDate(text: string): number | undefined {
  const [, year, month, day] = DATE.exec(text) ?? [];
  const date = new Date(0);
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  // A day that the month lacks rolls over into another month.
  return date.getUTCMonth() === Number(month) - 1 ? date.getTime() : undefined;
}

export interface Time {
  /** Milliseconds since midnight in UTC, or in no zone if there was no offset. */
  readonly elapsed: number;
  readonly hasOffset: boolean;
  readonly isLeapSecond: boolean;
}

export function readTime(text: string): Time | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [hour, minute, second, offsetHour, offsetMinute] = [1, 2, 3, 7, 8].map((group) =>
    Number(match[group] ?? 0),
  ) as [number, number, number, number, number];
  if (hour > 23 || minute > 59 || second > 60 || offsetHour > 23 || offsetMinute > 59)
    return undefined;
  const offset = (offsetHour * 60 + offsetMinute) * (match[6] === "-" ? -1 : 1);
  const start = (hour * 60 + minute - offset) * MINUTE;
  // A leap second can only end a day in UTC.
  if (second === 60 && (start + MINUTE) % DAY) return undefined;
  const milliseconds = Number((match[4] ?? "").slice(0, 3).padEnd(3, "0"));
  return {
    elapsed: start + second * 1000 + milliseconds,
    hasOffset: !!(match[5] ?? match[6]),
    isLeapSecond: second === 60,
  };
}

const MOMENT =
  /^((?:\d{4}|[+-]\d{6})-\d\d-(\d\d))t((?:[01]\d|2[0-3])(?::[0-5]\d){2})(?:\.(\d+))?(z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/i;

/** The moment that a date-time with an offset names. A Date cannot hold a leap second. */
export function readMoment(text: string): Date | undefined {
  const [, date = "", day, clock = "", fraction = "", offset = ""] = MOMENT.exec(text) ?? [];
  // Engines agree only on this exact spelling, and some roll a day that the month lacks over.
  const spelled = `${date}T${clock}.${`${fraction}000`.slice(0, 3)}${offset.toUpperCase()}`;
  return new Date(`${date}T00:00Z`).getUTCDate() === Number(day) ? new Date(spelled) : undefined;
}
