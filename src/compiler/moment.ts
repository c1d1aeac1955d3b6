// The usual spelling of a date and time, read in one pass. Any other is left to the readers.
import { daysBefore } from "../support/calendar.js";

/** Two digits as a number, or a negative one if they are no digits. */
function pair(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  return tens >>> 0 > 9 || ones >>> 0 > 9 ? -1e5 : tens * 10 + ones;
}

/** The Date for `YYYY-MM-DDThh:mm:ssZ`, with milliseconds or none. */
export function quickMoment(text: string): Date | undefined {
  const { length } = text;
  if ((length !== 20 && length !== 24) || text[length - 1] !== "Z") return undefined;
  if (
    text[4] !== "-" ||
    text[7] !== "-" ||
    text[10] !== "T" ||
    text[13] !== ":" ||
    text[16] !== ":"
  )
    return undefined;
  const year = pair(text, 0) * 100 + pair(text, 2);
  const month = pair(text, 5);
  const day = pair(text, 8);
  const hour = pair(text, 11);
  const minute = pair(text, 14);
  const second = pair(text, 17);
  const fraction =
    length === 20
      ? 0
      : text[19] === "." && pair(text, 21) >= 0
        ? pair(text, 20) * 10 + text.charCodeAt(22) - 48
        : -1;
  if (
    (year | fraction) < 0 ||
    (month - 1) >>> 0 > 11 ||
    day < 1 ||
    hour >>> 0 > 23 ||
    minute >>> 0 > 59 ||
    second >>> 0 > 59
  )
    return undefined;
  const days = daysBefore(year, month) + day - 1;
  if (day > 28 && days >= daysBefore(year, month + 1)) return undefined;
  return new Date((days * 86_400 + hour * 3600 + minute * 60 + second) * 1000 + fraction);
}
