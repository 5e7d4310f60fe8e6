// ISO 8601 is read here because `Date.parse` guesses: it takes 30 February, and reads a time with no offset as local.
import { type Refusal, refusal } from "../refusal.js";

const anyYear = "(?:\\d{4}|[+-]\\d{6})";
const leapYear = "(?:[+-]\\d\\d)?(?:\\d\\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)";
const dayOfAnyYear = "(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)";
const realDay = `(?:${anyYear}-${dayOfAnyYear}|${leapYear}-02-29)`;
const realTime = "[Tt](?:[01]\\d|2[0-3]):[0-5]\\d(?::[0-5]\\d(?:[.,]\\d+)?)?";
const realOffset = "(?:[Zz]|[+-](?:[01]\\d|2[0-3])(?::?[0-5]\\d)?)";

/** A day that exists, alone or with a time and an offset. */
export const isoDatePattern: string = `^${realDay}(?:${realTime}${realOffset})?$`;

const iso = /* @__PURE__ */ new RegExp(isoDatePattern);

/** Why `text` does not match {@link isoDatePattern}. */
function problemWith(text: string): string {
  const begins = (pattern: string): boolean => new RegExp(`^${pattern}`).test(text);
  if (begins(`${realDay}${realTime}$`))
    return "has a time with no offset; end it with Z, or with an offset such as +02:00";
  if (begins(`${realDay}[Tt]\\d\\d:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?:[Zz]|[+-]\\d\\d(?::?\\d\\d)?)?$`)) {
    return "names a time or an offset that does not exist";
  }
  if (begins(`${anyYear}-\\d\\d-\\d\\d(?:[Tt]|$)`) && !begins(realDay)) return "names a day that does not exist";
  return "expected a date in ISO 8601, such as 2024-03-04 or 2024-03-04T09:30:00Z";
}

const millisecondsInDay = 86_400_000;
const daysIn400Years = 146_097;
/** The days from 1 March of the year 0 to 1970. Years are counted from March here, so that a leap day comes last. */
const daysBeforeEpoch = 719_468;

const daysBeforeYear = (year: number): number =>
  365 * year + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);

/** From March on, every five months have 153 days. */
const daysBeforeMonth = (monthsAfterMarch: number): number => Math.floor((153 * monthsAfterMarch + 2) / 5);

function daysSinceEpoch(year: number, month: number, day: number): number {
  const yearFromMarch = month < 3 ? year - 1 : year;
  return daysBeforeYear(yearFromMarch) + daysBeforeMonth((month + 9) % 12) + day - 1 - daysBeforeEpoch;
}

const zero = 48;

const digitAt = (text: string, index: number): number => text.charCodeAt(index) - zero;

const pairAt = (text: string, index: number): number => 10 * digitAt(text, index) + digitAt(text, index + 1);

/** The minutes of the offset that begins at `start` and ends the text. */
function offsetAt(text: string, start: number): number {
  const length = text.length - start;
  if (length === 1) return 0;
  const minutes = 60 * pairAt(text, start + 1) + (length > 3 ? pairAt(text, text.length - 2) : 0);
  return text[start] === "-" ? -minutes : minutes;
}

/** The milliseconds from midnight UTC to the time that begins at `start`. Finer digits are dropped. */
function timeAt(text: string, start: number): number {
  let milliseconds = 3_600_000 * pairAt(text, start) + 60_000 * pairAt(text, start + 3);
  let index = start + 5;
  if (text[index] === ":") {
    milliseconds += 1000 * pairAt(text, index + 1);
    index += 3;
  }
  if (text[index] === "." || text[index] === ",") {
    let weight = 100;
    for (let digit = digitAt(text, ++index); digit >= 0 && digit <= 9; digit = digitAt(text, ++index)) {
      milliseconds += weight * digit;
      weight = Math.floor(weight / 10);
    }
  }
  return milliseconds - 60_000 * offsetAt(text, index);
}

/** The furthest from 1970 that a Date can be. */
export const lastTime = 8.64e15;

/** The Date for a date and time with an offset, or for a date alone at midnight UTC. */
export function readIsoDate(text: string): Date | Refusal {
  if (!iso.test(text)) return refusal(problemWith(text));
  const isSigned = text[0] === "+" || text[0] === "-";
  const yearEnd = isSigned ? 7 : 4;
  const year = isSigned ? Number(text.slice(0, yearEnd)) : 100 * pairAt(text, 0) + pairAt(text, 2);
  const midnight = millisecondsInDay * daysSinceEpoch(year, pairAt(text, yearEnd + 1), pairAt(text, yearEnd + 4));
  const time = text.length === yearEnd + 6 ? midnight : midnight + timeAt(text, yearEnd + 7);
  return Math.abs(time) <= lastTime ? new Date(time) : refusal("is outside the range of a Date");
}

const dash = 45;
const dot = 46;
const colon = 58;
const letterT = 84;
const letterZ = 90;

/** The character of the digit of `count` that is worth `place`. */
const figure = (count: number, place: number): number => zero + (((count / place) | 0) % 10);

/** What `toISOString` gives for a valid time. V8's own takes several times as long, more than all else in an encoding. */
export function writeIsoDate(time: number): string {
  const days = Math.floor(time / millisecondsInDay);
  const sinceYear0 = days + daysBeforeEpoch;
  // An estimate by the mean length of a year is at most one too low.
  const estimate = Math.floor((400 * sinceYear0) / daysIn400Years);
  const yearFromMarch = daysBeforeYear(estimate + 1) <= sinceYear0 ? estimate + 1 : estimate;
  const dayOfYear = sinceYear0 - daysBeforeYear(yearFromMarch);
  const monthsAfterMarch = Math.floor((5 * dayOfYear + 2) / 153);
  const month = ((monthsAfterMarch + 2) % 12) + 1;
  const year = month < 3 ? yearFromMarch + 1 : yearFromMarch;
  if (year < 0 || year > 9999) return new Date(time).toISOString();
  const day = dayOfYear - daysBeforeMonth(monthsAfterMarch) + 1;
  const sinceMidnight = (time - days * millisecondsInDay) | 0;
  const hour = (sinceMidnight / 3_600_000) | 0;
  const minute = ((sinceMidnight / 60_000) | 0) % 60;
  const second = ((sinceMidnight / 1000) | 0) % 60;
  // prettier-ignore
  return String.fromCharCode(
    figure(year, 1000), figure(year, 100), figure(year, 10), figure(year, 1), dash,
    figure(month, 10), figure(month, 1), dash,
    figure(day, 10), figure(day, 1), letterT,
    figure(hour, 10), figure(hour, 1), colon,
    figure(minute, 10), figure(minute, 1), colon,
    figure(second, 10), figure(second, 1), dot,
    figure(sinceMidnight, 100), figure(sinceMidnight, 10), figure(sinceMidnight, 1), letterZ,
  );
}
