import type { Findings } from "../harness/lab.js";
import { HAND, type Table, type Target } from "../harness/suite.js";
import { figure } from "./format.js";

/** Whether the unrounded figure is within its limit. */
export const isMet = (target: Target): boolean =>
  "atMost" in target ? target.value <= target.atMost : target.value >= target.atLeast;

/** The targets with their verdicts. */
export function targetsTable(targets: readonly Target[]): Table {
  const rows = targets.map((target) => {
    const { work, measure, value, unit = "×" } = target;
    const limit = "atMost" in target ? `at most ${figure(target.atMost)}` : `at least ${figure(target.atLeast)}`;
    return [work, measure, figure(value) + unit, limit + unit, isMet(target) ? "met" : "**missed**"];
  });
  return { header: ["Work", "Measure", "Result", "Target", "Verdict"], rows };
}

/** A Markdown table, padded so that it reads in a terminal too. */
export function markdown({ caption, header, rows }: Table): string {
  const widths = header.map((_, i) => Math.max(3, ...[header, ...rows].map((cells) => cells[i]?.length ?? 0)));
  const line = (cells: readonly string[]): string =>
    `| ${widths.map((width, i) => (cells[i] ?? "").padEnd(width)).join(" | ")} |`;
  const table = [header, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n");
  return caption ? `${caption}\n\n${table}` : table;
}

/** A suite's heading, verdicts and figures. */
export function section({ title, targets, tables }: Findings): string {
  const all = targets.length ? [targetsTable(targets), ...tables] : tables;
  return [`## ${title}`, ...all.map(markdown)].join("\n\n");
}

/** How many targets were met, and the ones that were not. */
export function verdict(findings: readonly Findings[]): string {
  const targets = findings.flatMap((suite) => suite.targets);
  const missed = targets.filter((target) => !isMet(target));
  const count = `${targets.length - missed.length} of ${targets.length} targets are met.`;
  return missed.length ? `${count} These are missed:\n\n${markdown(targetsTable(missed))}` : count;
}

/** The charted rows in which some peer is faster than Bifocal, whether or not a target covers that. */
export function losses(findings: readonly Findings[]): string {
  const rows = findings
    .flatMap((suite) => suite.panels)
    .flatMap(({ work, times }) =>
      ["Bifocal", "Bifocal uncompiled"].flatMap((ours) => {
        const time = times.get(ours) ?? NaN;
        const faster = [...times]
          .filter(([library, theirs]) => library !== HAND && !library.startsWith("Bifocal") && theirs < time)
          .map(([library, theirs]) => `${library} (${figure(time / theirs)}×)`);
        return faster.length ? [[work, ours, faster.join(", ")]] : [];
      }),
    );
  const caption = "Target or not, these are the timed rows in which a peer is faster:";
  return rows.length ? markdown({ caption, header: ["Work", "Slower", "Faster"], rows }) : "";
}
