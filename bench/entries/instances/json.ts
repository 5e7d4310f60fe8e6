import { untypedEntry } from "./work.js";

export default untypedEntry({ show: (value) => JSON.stringify(value) });
