import { deepEqual } from "fast-equals";
import { untypedEntry } from "./work.js";

export default untypedEntry({ equals: deepEqual });
