#!/usr/bin/env node
import { main } from "./cli/command.js";

process.exitCode = main(process.argv.slice(2), process.cwd(), console);
