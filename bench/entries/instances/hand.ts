import { compare, equals, hash } from "./by-hand.js";
import { instancesEntry } from "./work.js";

export default instancesEntry({ equals, compare, hash });
