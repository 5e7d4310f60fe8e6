#!/usr/bin/env node
import { main } from "./cli/command.js";
import { terminalOf } from "./cli/terminal.js";

// It is not an error if a reader such as `head` closes the pipe.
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
