import { data, matchOn, t } from "bifocal";
import { matchEntry, type Other } from "./work.js";

const variants = {
  Square: { side: t.number },
  Rect: { width: t.number, height: t.number },
  Triangle: { a: t.number, b: t.number, c: t.number },
  Line: { length: t.number },
  Point: {},
};
const Shape = data("Shape", variants);
// Rows share a process. With one type, the row of three matches would slow the row of one.
const Figure = data("Figure", variants);

const Event = data("Event", { resized: { value: t.number }, closed: {} }, { discriminant: "type" });

export default matchEntry({
  other(a, b, x) {
    const Other = data(a, { [a]: { [x]: t.number }, [b]: { [x]: t.number } });
    const handlers = { [a]: (value: Other) => value[x], [b]: (value: Other) => -value[x] };
    const prebuilt = Other.match(handlers);
    return (value) =>
      prebuilt(value) + Other.match(Other[value.tag](value), handlers) + matchOn("tag", value, handlers);
  },
  match: Shape.match({
    Square: (shape) => 4 * shape.side,
    Rect: (shape) => 2 * (shape.width + shape.height),
    Triangle: (shape) => shape.a + shape.b + shape.c,
    Line: (shape) => shape.length,
    Point: () => 0,
  }),
  matchInline: (value) =>
    Shape.match(value, {
      Square: (shape) => 4 * shape.side,
      Rect: (shape) => 2 * (shape.width + shape.height),
      Triangle: (shape) => shape.a + shape.b + shape.c,
      Line: (shape) => shape.length,
      Point: () => 0,
    }),
  matchOn: (value) =>
    matchOn("tag", value, {
      Square: (shape) => 4 * shape.side,
      Rect: (shape) => 2 * (shape.width + shape.height),
      Triangle: (shape) => shape.a + shape.b + shape.c,
      Line: (shape) => shape.length,
      Point: () => 0,
    }),
  matchSites: (value) =>
    Figure.match(value, {
      Square: (shape) => 4 * shape.side,
      Rect: (shape) => 2 * (shape.width + shape.height),
      Triangle: (shape) => shape.a + shape.b + shape.c,
      Line: (shape) => shape.length,
      Point: () => 0,
    }) +
    Figure.match(value, { Square: () => 4, Rect: () => 4, Triangle: () => 3, _: () => 0 }) +
    Figure.match(value, { Square: (shape) => shape.side, Rect: (shape) => shape.width, _: () => 0 }),
  construct: (size) => Shape.Rect({ width: size, height: size + 1 }),
  constructValue: (size) => Event.resized(size),
});
