import { hash } from "hash-it";
import { untypedEntry } from "./work.js";

export default untypedEntry({ hash });
