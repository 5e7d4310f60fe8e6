export { showEach, showEntries, showList, showMap, showSet } from "./text.js";
export { showDeep, showError, showUnknown } from "./walk.js";
