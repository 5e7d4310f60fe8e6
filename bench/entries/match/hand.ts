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

export default matchEntry({ match: perimeter, matchInline: perimeter });
