// Room bookings over HTTP. One description gives the JSON, its schema, the checks on a patch, and the file on disk.
//
//   npx tsx examples/bookings.ts bookings.json 8080
//   curl 127.0.0.1:8080/schema
//   curl -X PATCH 127.0.0.1:8080/venue -d '[{ "op": "add", "path": "/rooms/-", "value": ["Attic", { "seats": 4, "features": [] }] }]'
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { data, Either, formatIssue, type Infer, newtype, t } from "bifocal";
import { codec } from "bifocal/json";

const Email = newtype("Email", t.string, {
  normalize: (text) => text.trim().toLowerCase(),
  check: (text) => /^[^@\s]+@[^@\s]+$/.test(text) || "must look like name@example.com",
});

const Seats = newtype("Seats", t.number, {
  check: (count) => (Number.isInteger(count) && count > 0) || "must be a whole number, 1 or more",
});

const Period = newtype("Period", t.struct({ from: t.date, until: t.date }), {
  check: ({ from, until }) => from < until || { path: ["until"], message: "must be after the start" },
});

const Payment = data("Payment", { Due: { cents: t.bigint }, Paid: { cents: t.bigint, on: t.date } });

const Venue = t.struct({
  rooms: t.map(t.string, t.struct({ seats: Seats, features: t.set(t.string) })),
  bookings: t.array(t.struct({ room: t.string, by: Email, period: Period, payment: Payment })),
});
type Venue = Infer<typeof Venue>;

const venues = codec(Venue);

function load(file: string): Venue {
  if (!existsSync(file)) return { rooms: new Map(), bookings: [] };
  const decoded = venues.decode(JSON.parse(readFileSync(file, "utf8")));
  if (decoded.tag === "Left") throw new Error([`${file} is damaged:`, ...decoded.value.map(formatIssue)].join("\n  "));
  return decoded.value;
}

/** Writes beside the file and then renames, so that a crash cannot leave half of it. */
function save(file: string, venue: Venue): void {
  writeFileSync(`${file}.new`, JSON.stringify(venues.encode(venue), null, 2));
  renameSync(`${file}.new`, file);
}

const [file = "bookings.json", port = "8080"] = process.argv.slice(2);
let venue = load(file);

type Reply = readonly [status: number, body: unknown];

/** Answers a JSON Patch with what really changed, which differs where a newtype has normalized a value. */
function update(text: string): Reply {
  const operations = Either.tryCatch((): unknown => JSON.parse(text));
  if (operations.tag === "Left") return [400, { error: "The body is not JSON" }];
  const patched = venues.patch(venue, operations.value);
  if (patched.tag === "Left") return [422, { issues: patched.value }];
  const changes = venues.diff(venue, patched.value);
  save(file, patched.value);
  venue = patched.value;
  return [200, { changes }];
}

const maxBodyLength = 1_000_000;

async function answer(request: IncomingMessage): Promise<Reply> {
  let text = "";
  for await (const chunk of request.setEncoding("utf8")) if (text.length <= maxBodyLength) text += chunk as string;
  if (text.length > maxBodyLength) return [413, { error: "The body is too long" }];
  switch (`${request.method} ${request.url}`) {
    case "GET /schema":
      return [200, venues.jsonSchema()];
    case "GET /venue":
      return [200, venues.encode(venue)];
    case "PATCH /venue":
      return update(text);
    default:
      return [404, { error: "Try GET /schema, GET /venue or PATCH /venue" }];
  }
}

const server = createServer(async (request, response) => {
  const [status, body] = await answer(request).catch((error: unknown): Reply => {
    console.error(error);
    return [500, { error: "The request failed" }];
  });
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
});

server.listen(Number(port), "127.0.0.1", () => {
  console.log(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
