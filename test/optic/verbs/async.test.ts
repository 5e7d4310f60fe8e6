import { getEventListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { modifyAsyncWith, optic } from "bifocal";
import { expect, test, vi } from "vitest";
import { frozen } from "../../support/optics.js";

const each = optic().each();
const six = frozen([0, 1, 2, 3, 4, 5]);

test.each([
  [1, 1],
  [2, 2],
  [undefined, 6],
])("a limit of %s keeps %s under way, and the order", async (concurrency, expected) => {
  let [running, most] = [0, 0];
  const negate = async (n) => {
    most = Math.max(most, ++running);
    await sleep(6 - n);
    running--;
    return -n;
  };
  expect(await modifyAsyncWith(each, six, negate, { concurrency })).toEqual(six.map((n) => -n));
  expect(most).toBe(expected);
});

// The runner fails on an unhandled rejection, so the next two wait until the later ones have come.
test("a failure starts no further call", async () => {
  const fail = vi.fn((n) => sleep(n * 10).then(() => Promise.reject(new Error(`failed ${n}`))));
  await expect(modifyAsyncWith(each, six, fail, { concurrency: 2 })).rejects.toThrow("failed 0");
  await sleep(30);
  expect(fail).toHaveBeenCalledTimes(2);
});

test("an abort rejects without waiting for the calls under way", async () => {
  const controller = new AbortController();
  const pending = [];
  const hang = () => new Promise((resolve, reject) => pending.push({ resolve, reject }));
  const result = modifyAsyncWith(each, six, hang, { concurrency: 2, signal: controller.signal });
  controller.abort(new Error("enough"));
  await expect(result).rejects.toThrow("enough");
  pending[0].resolve(1);
  pending[1].reject(new Error("late"));
  await sleep(10);
  expect(pending).toHaveLength(2);
});

test("a signal that is already aborted starts nothing, and a used one keeps no listener", async () => {
  const f = vi.fn((n) => n);
  await expect(modifyAsyncWith(each, six, f, { signal: AbortSignal.abort(new Error("no")) })).rejects.toThrow("no");
  expect(f).not.toHaveBeenCalled();
  const { signal } = new AbortController();
  expect(await modifyAsyncWith(each, six, f, { signal })).toBe(six);
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test.each([0, 1.5, NaN])("a concurrency of %s is refused", async (concurrency) => {
  await expect(modifyAsyncWith(each, six, String, { concurrency })).rejects.toThrow(`1 or more, not ${concurrency}`);
});
