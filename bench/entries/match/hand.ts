import { matchEntry, type Shape } from "./work.js";

function perimeter(shape: Shape): number {
  switch (shape.tag) {
    case "Square":
      return 4 * shape.side;
    case "Rect":
      return 2 * (shape.width + shape.height);
    case "Triangle":
      return shape.a + shape.b + shape.c;
    case "Line":
      return shape.length;
    case "Point":
      return 0;
  }
}

function corners(shape: Shape): number {
  switch (shape.tag) {
    case "Square":
    case "Rect":
      return 4;
    case "Triangle":
      return 3;
    default:
      return 0;
  }
}

function width(shape: Shape): number {
  switch (shape.tag) {
    case "Square":
      return shape.side;
    case "Rect":
      return shape.width;
    default:
      return 0;
  }
}

export default matchEntry({
  match: perimeter,
  matchInline: perimeter,
  matchOn: perimeter,
  matchSites: (shape) => perimeter(shape) + corners(shape) + width(shape),
  construct: (size) => ({ tag: "Rect", width: size, height: size + 1 }),
  constructValue: (size) => ({ type: "resized", value: size }),
});
