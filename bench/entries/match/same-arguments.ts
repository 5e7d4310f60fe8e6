// The least that a function with Bifocal's arguments can cost: it is written for this one type, and checks nothing.
import { matchEntry, type Shape } from "./work.js";

type Handlers = { readonly [Case in Shape as Case["tag"]]: (shape: Case) => number };

function match(shape: Shape, handlers: Handlers): number {
  switch (shape.tag) {
    case "Square":
      return handlers.Square(shape);
    case "Rect":
      return handlers.Rect(shape);
    case "Triangle":
      return handlers.Triangle(shape);
    case "Line":
      return handlers.Line(shape);
    case "Point":
      return handlers.Point(shape);
  }
}

const rect = (fields: { width: number; height: number }): Shape => ({ tag: "Rect", ...fields });

export default matchEntry({
  matchInline: (value) =>
    match(value, {
      Square: (shape) => 4 * shape.side,
      Rect: (shape) => 2 * (shape.width + shape.height),
      Triangle: (shape) => shape.a + shape.b + shape.c,
      Line: (shape) => shape.length,
      Point: () => 0,
    }),
  construct: (size) => rect({ width: size, height: size + 1 }),
});
