import { z } from "zod";
import { parseEntry } from "./work.js";
import { zodIdioms } from "./zod-idioms.js";

export default parseEntry(zodIdioms((schema) => z.compile(schema)));
