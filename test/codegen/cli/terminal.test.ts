import { expect, test } from "vitest";
import { main } from "../../../src/codegen/cli/command.js";
import { terminalOf } from "../../../src/codegen/cli/terminal.js";
import { marked, project } from "../support.js";

function printed(isTTY, term) {
  let text = "";
  const stream = { isTTY, columns: 20, write: (chunk) => Boolean((text += chunk)) };
  main(["derive", "model.ts"], project({ "model.ts": marked("A") }).folder, terminalOf(stream, stream, term));
  return text;
}

test("a terminal shows progress on one line, which is erased at the end", () => {
  expect(printed(true, "xterm").split("\r\x1b[K")).toEqual([
    "",
    "Loading tsconfig.js",
    "Reading model.ts",
    "Checking model.ts",
    "Writing the code fo",
    "wrote model.derived.ts (A)\n",
  ]);
});

test("a pipe and a dumb terminal get no progress", () => {
  expect([printed(false, "xterm"), printed(true, "dumb")]).toEqual(Array(2).fill("wrote model.derived.ts (A)\n"));
});
