import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { root } from "../support/root.js";
import { validator } from "./support.js";

/** Starts examples/bookings.ts on a free port of the loopback address. */
async function start(file) {
  const server = spawn(process.execPath, ["--import", "tsx", "examples/bookings.ts", file, "0"], {
    cwd: root,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(server, "exit");
  onTestFinished(() => void server.kill());
  const [line] = await Promise.race([once(server.stdout, "data"), exited]);
  const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(String(line));
  async function ask(method, path, body?) {
    const response = await fetch(origin + path, {
      method,
      body: typeof body === "string" ? body : JSON.stringify(body),
    });
    return { status: response.status, body: await response.json() };
  }
  return { ask, crash: () => (server.kill("SIGKILL"), exited) };
}

const booking = {
  room: "Attic",
  by: " Desk@Example.com",
  period: { from: "2031-05-01T09:00:00+02:00", until: "2031-05-02" },
  payment: { tag: "Due", cents: "90071992547409930" },
};

test("the bookings server publishes its schema, takes and refuses patches, and keeps its state over a restart", async () => {
  const folder = mkdtempSync(join(tmpdir(), "bifocal-bookings-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "venue.json");
  const first = await start(file);
  const patch = (...operations) => first.ask("PATCH", "/venue", operations);

  const added = await patch(
    { op: "add", path: "/rooms/-", value: ["Attic", { seats: 4, features: ["skylight"] }] },
    { op: "add", path: "/bookings/-", value: booking },
  );
  const stored = {
    ...booking,
    by: "desk@example.com",
    period: { from: "2031-05-01T07:00:00.000Z", until: "2031-05-02T00:00:00.000Z" },
  };
  expect(added.status).toBe(200);
  expect(added.body.changes).toContainEqual({ op: "add", path: "/bookings/0", value: stored });

  const refused = await patch(
    { op: "replace", path: "/rooms/0/1/seats", value: 0 },
    { op: "replace", path: "/bookings/0/period/from", value: "2032-01-01" },
  );
  expect(refused).toEqual({
    status: 422,
    body: {
      issues: [
        { path: ["rooms", 0, 1, "seats"], message: "must be a whole number, 1 or more" },
        { path: ["bookings", 0, "period", "until"], message: "must be after the start" },
      ],
    },
  });
  expect((await first.ask("PATCH", "/venue", "[")).status).toBe(400);
  expect((await first.ask("PATCH", "/venue", "null")).status).toBe(422);

  await first.crash();
  const second = await start(file);
  const { body: venue } = await second.ask("GET", "/venue");
  expect(venue).toEqual({ rooms: [["Attic", { seats: 4, features: ["skylight"] }]], bookings: [stored] });
  const accepts = validator((await second.ask("GET", "/schema")).body);
  expect([accepts(venue), accepts({ ...venue, rooms: {} })]).toEqual([true, false]);
});
