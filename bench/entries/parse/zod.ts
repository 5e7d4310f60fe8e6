import { parseEntry } from "./work.js";
import { zodIdioms } from "./zod-idioms.js";

export default parseEntry(zodIdioms((schema) => schema));
