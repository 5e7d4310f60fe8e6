import { processError } from "@vitest/utils/error";
import { lens, newtype, prism, t } from "bifocal";
import { arbitrary, checkEq, checkLens, checkPrism, checkSemigroup } from "bifocal/laws";
import fc from "fast-check";
import { inspect } from "node:util";
import { expect, it } from "vitest";

const secret = "hunter2";
const Pin = newtype("Pin", t.literal(secret), { redact: true });
const Account = t.struct({ pins: t.tuple(t.redact(t.literal(secret))) });
const quote = (value) => BigInt(JSON.stringify(value));

function thrownBy(check) {
  try {
    check();
  } catch (error) {
    return error;
  }
  throw new Error("The check passed");
}

it.each([
  ["a broken law", () => checkEq({ equals: () => false }, Account), "<redacted>"],
  ["an instance that throws", () => checkEq({ equals: quote }, Account), "threw SyntaxError"],
  [
    "an instance that throws the value",
    () =>
      checkSemigroup(
        {
          concat: (x) => {
            throw x;
          },
        },
        Pin,
      ),
    "threw a string",
  ],
  ["an arbitrary made from a description", () => checkEq({ equals: quote }, arbitrary(Account)), "<redacted>"],
  ["a domain of such an arbitrary", () => checkEq({ equals: quote }, { arbitrary: arbitrary(Pin) }), "<redacted>"],
  [
    "an optic that throws",
    () =>
      checkLens(
        lens(
          (n) => n,
          (_, pin) => quote(pin),
        ),
        { source: t.number, focus: Pin },
      ),
    "withheld",
  ],
  [
    "a review that throws",
    () =>
      checkPrism(
        prism(() => undefined, quote),
        { source: t.number, focus: Pin },
      ),
    "review threw",
  ],
  [
    "a show that throws",
    () => checkEq({ equals: () => false }, t.custom(Account, { show: quote })),
    "could not be checked",
  ],
])("no secret is printed for %s", (_, check, words) => {
  const error = thrownBy(check);
  expect(error.message).toContain(words);
  expect(inspect(error, { depth: null })).not.toContain(secret);
  expect(inspect(processError(error), { depth: null })).not.toContain(secret);
});

it("keeps the cause where nothing is redacted", () => {
  const error = thrownBy(() => checkEq({ equals: quote }, fc.constant(secret)));
  expect([error.cause.name, processError(error).cause.name]).toEqual(["SyntaxError", "SyntaxError"]);
  expect(error.message).toContain("threw SyntaxError: Cannot convert");
});
