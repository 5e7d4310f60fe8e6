#!/usr/bin/env node
import { main } from "./cli/command.js";
import { terminalOf } from "./cli/terminal.js";

// A reader that has had enough, such as `head`, is no failure.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}

process.exitCode = main(
  process.argv.slice(2),
  process.cwd(),
  terminalOf(process.stdout, process.stderr, process.env.TERM),
);
