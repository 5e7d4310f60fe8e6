// ISO 8601 is read here because `Date.parse` guesses: it takes 30 February, and reads a time with no offset as local.
import { type Refusal, refusal } from "../refusal.js";

/** What `toISOString` writes for the years 0 to 9999. */
const usualText = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;

const anyText =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[Tt](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?([Zz]|[+-]\d\d(?::?\d\d)?)?)?$/;

/** What {@link readIsoDate} takes, for JSON Schema. It does not know the lengths of the months. */
export const isoDatePattern: string =
  "^(?:\\d{4}|[+-]\\d{6})-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\\d|3[01])" +
  "(?:[Tt](?:[01]\\d|2[0-3]):[0-5]\\d(?::[0-5]\\d(?:[.,]\\d+)?)?(?:[Zz]|[+-](?:[01]\\d|2[0-3])(?::?[0-5]\\d)?))?$";

const msInDay = 86_400_000;
/** The calendar repeats every 400 years. */
const daysInCycle = 146_097;

function daysInMonth(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** The time at which a day starts in UTC, or `NaN` if there is no such day. */
function startOfDay(year: number, month: number, day: number): number {
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return NaN;
  // `Date.UTC` takes the years 0 to 99 for 1900 to 1999, so it is asked about the same day between 2000 and 2399.
  const cycles = Math.floor(year / 400) - 5;
  return Date.UTC(year - cycles * 400, month - 1, day) + cycles * daysInCycle * msInDay;
}

/** The milliseconds since midnight, or `NaN` if there is no such time. */
const timeOfDay = (hour: number, minute: number, second: number): number =>
  hour < 24 && minute < 60 && second < 60 ? ((hour * 60 + minute) * 60 + second) * 1000 : NaN;

function dateAt(day: number, time: number): Date | Refusal {
  if (Number.isNaN(day)) return refusal("names a day that does not exist");
  if (Number.isNaN(time)) return refusal("names a time or an offset that does not exist");
  const date = new Date(day + time);
  return Number.isNaN(date.getTime()) ? refusal("is outside the range of a Date") : date;
}

function digitsAt(text: string, start: number, end: number): number {
  let value = 0;
  for (let index = start; index < end; index++) value = value * 10 + text.charCodeAt(index) - 48;
  return value;
}

/** How far ahead of UTC the offset "Z", "+02", "+0200" or "+02:00" is. */
function offsetOf(zone: string): number {
  if (zone.length === 1) return 0;
  const offset = timeOfDay(Number(zone.slice(1, 3)), zone.length > 3 ? Number(zone.slice(-2)) : 0, 0);
  return zone.startsWith("-") ? -offset : offset;
}

/** The Date for a date and time with an offset, or for a date alone at midnight UTC. */
export function readIsoDate(text: string): Date | Refusal {
  // Reading the digits in place makes no substrings.
  if (usualText.test(text)) {
    return dateAt(
      startOfDay(digitsAt(text, 0, 4), digitsAt(text, 5, 7), digitsAt(text, 8, 10)),
      timeOfDay(digitsAt(text, 11, 13), digitsAt(text, 14, 16), digitsAt(text, 17, 19)) + digitsAt(text, 20, 23),
    );
  }
  const parts = anyText.exec(text);
  if (!parts) return refusal("expected a date in ISO 8601, such as 2024-03-04 or 2024-03-04T09:30:00Z");
  const [, year, month, day, hour, minute, second = "0", fraction = "", zone] = parts;
  const start = startOfDay(Number(year), Number(month), Number(day));
  if (hour === undefined) return dateAt(start, 0);
  if (zone === undefined) return refusal("has a time with no offset; end it with Z, or with an offset such as +02:00");
  const milliseconds = Number(fraction.slice(0, 3).padEnd(3, "0"));
  return dateAt(start, timeOfDay(Number(hour), Number(minute), Number(second)) + milliseconds - offsetOf(zone));
}
