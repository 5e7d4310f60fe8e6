import { type Either, type Issue, parse, t } from "bifocal";
import type { Idioms } from "./work.js";

/** The value, or the path of the first issue. */
export const outcome = (result: Either<readonly Issue[], unknown>): unknown =>
  result.tag === "Right" ? result.value : result.value[0]?.path;

/** Another type, which is parsed before the timed ones. */
export const other: NonNullable<Idioms["other"]> = (x, y) => {
  const Other = t.struct({ [x]: t.number, list: t.array(t.struct({ [y]: t.string })) });
  return (input) => parse(Other, input);
};
