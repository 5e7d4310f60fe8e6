import equals from "fast-deep-equal";
import { untypedEntry } from "./work.js";

export default untypedEntry({ equals });
