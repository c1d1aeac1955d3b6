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
  /^(?:\d{4}|[+-]\d{6})-(?:0[1-9]|1[0-2])-(?!00)\d\dt(?:[01]\d|2[0-3])(?::[0-5]\d){2}(?:\.\d+)?(?:z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/i;

const twoDigits = (text: string, at: number) =>
  text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 528;

/** The days from 1970 to the start of a month, which counts from March, so that a leap day comes last. */
function daysBefore(year: number, month: number): number {
  const years = month > 2 ? year : year - 1;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return years * 365 + leapDays + (((153 * ((month + 9) % 12) + 2) / 5) | 0) - 719_468;
}

/** The moment that a date-time with an offset names. A Date cannot hold a leap second. */
export function readMoment(text: string): Date | undefined {
  if (!MOMENT.test(text)) return undefined;
  const at = text[4] === "-" ? 4 : 7;
  const year = at > 4 ? Number(text.slice(0, at)) : twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const month = twoDigits(text, at + 1);
  const day = daysBefore(year, month) + twoDigits(text, at + 4) - 1;
  const zone = text.length - (text[text.length - 3] === ":" ? 6 : 1);
  const minutesAt = (start: number) => twoDigits(text, start) * 60 + twoDigits(text, start + 3);
  const offset = zone < text.length - 1 ? minutesAt(zone + 1) * (text[zone] === "-" ? -1 : 1) : 0;
  let time = ((day * 1440 + minutesAt(at + 7) - offset) * 60 + twoDigits(text, at + 13)) * 1000;
  for (let i = at + 16, unit = 100; i < zone && unit >= 1; unit /= 10)
    time += (text.charCodeAt(i++) - 48) * unit;
  return Math.abs(time) <= 8.64e15 &&
    day < daysBefore(month > 11 ? year + 1 : year, (month % 12) + 1)
    ? new Date(time)
    : undefined;
}
