import type { Panel } from "../harness/lab.js";
import { duration } from "./format.js";

const COLUMNS = 2;
const COLUMN = 440;
const LABEL = 135;
const LONGEST_BAR = 225;
const LINE = 19;
const MARGIN = 16;

const escape = (text: string): string => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

function colour(library: string): string {
  if (library === "Bifocal uncompiled") return "#8fb8ea";
  return library.startsWith("Bifocal") ? "#1a62c4" : "#a8adb4";
}

const text = (x: number, y: number, content: string, attributes = ""): string =>
  `<text x="${x}" y="${y}"${attributes}>${escape(content)}</text>`;

/** One row's bars, fastest first, each panel on a linear scale of its own. */
function draw({ work, times }: Panel, x: number, y: number): string[] {
  const slowest = Math.max(...times.values());
  const bars = [...times]
    .sort(([, a], [, b]) => a - b)
    .flatMap(([library, time], i) => {
      const top = y + (i + 1) * LINE + 4;
      const width = Math.max(1, Math.round((LONGEST_BAR * time) / slowest));
      return [
        text(x + LABEL - 8, top + 11, library, ' text-anchor="end"'),
        `<rect x="${x + LABEL}" y="${top}" width="${width}" height="14" fill="${colour(library)}"/>`,
        text(x + LABEL + width + 6, top + 11, duration(time)),
      ];
    });
  return [text(x, y + 13, work, ' font-size="14" font-weight="bold"'), ...bars];
}

/** The panels as an SVG file. It has its own background, so it reads on dark pages too. */
export function chart(panels: readonly Panel[]): string {
  const parts = [
    text(MARGIN, MARGIN + 12, "Time for one call. Shorter is better; each panel has its own linear scale."),
  ];
  let y = MARGIN + 2 * LINE;
  for (let first = 0; first < panels.length; first += COLUMNS) {
    const row = panels.slice(first, first + COLUMNS);
    parts.push(...row.flatMap((panel, column) => draw(panel, MARGIN + column * COLUMN, y)));
    y += (Math.max(...row.map((panel) => panel.times.size)) + 2) * LINE;
  }
  const width = COLUMNS * COLUMN + MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${y}" viewBox="0 0 ${width} ${y}" role="img"`,
    ` font-family="system-ui, sans-serif" font-size="12" fill="#1f2328">`,
    "<title>Time for one call, by library</title>",
    `<rect width="100%" height="100%" fill="#fff"/>`,
    ...parts,
    "</svg>\n",
  ].join("\n");
}
