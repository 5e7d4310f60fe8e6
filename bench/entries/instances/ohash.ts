import { hash } from "ohash";
import { untypedEntry } from "./work.js";

export default untypedEntry({ hash });
