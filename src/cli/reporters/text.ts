/** The form for people: results on standard output, and everything else on standard error. */
import type { FileFinding } from "../../problems/finding";
import type { Location, Problem } from "../../problems/problem";
import { nameOf, printable } from "../../problems/wording";
import { type Colour, stderr, stdout } from "../output";
import { unifiedDiff } from "../unified-diff";
import type { Reporter } from "./reporter";

function location(path: string | undefined, place?: Location): string {
  if (path === undefined) return "exfmt";
  return printable(nameOf(path)) + (place ? `:${place.line}:${place.column}` : "");
}

/** As wide as `text` is in a terminal, near enough to put a caret after it. */
function blankedOut(text: string): string {
  return text
    .replace(/\p{Mark}|\u200d\p{Extended_Pictographic}|\p{Emoji_Modifier}/gu, "")
    .replace(/[\p{Emoji_Presentation}\u2e80-\ud7a3\uff01-\uff60]/gu, "  ")
    .replace(/[^\t]/gu, " ");
}

function show(label: string, colour: Colour, { path, place, message }: Problem): void {
  const heading = `${stderr.paint("bold", location(path, place))}: ${stderr.paint(colour, label)}`;
  stderr.write(`${heading}: ${printable(message)}\n`);
  if (!place?.excerpt) return;
  const [before, after] = place.excerpt.map(printable);
  const number = String(place.line).padStart(4);
  const caret = blankedOut(before) + stderr.paint(colour, "^");
  stderr.write(`${number} | ${before}${after}\n${" ".repeat(number.length)} | ${caret}\n`);
}

export function showError(problem: Problem): void {
  show("error", "red", problem);
  const { path, related } = problem;
  if (related) show("note", "cyan", { path, place: related, message: related.message });
}

function linesOf(findings: readonly FileFinding[]): string {
  const names = new Map<string, string>();
  const lines = findings.map(({ path, line, column, text, rule, message }) => {
    const name = names.get(path) ?? location(path);
    names.set(path, name);
    const place = stdout.paint("bold", `${name}:${line}:${column}`);
    const shown = (message ?? text).split(/\r?\n/).map(printable);
    return `${place}: ${rule ? `${printable(rule)}: ` : ""}${shown.join("\n  ")}\n`;
  });
  return lines.join("");
}

export function textReporter(): Reporter {
  return {
    change: ({ path, hunks }) => stdout.write(unifiedDiff(nameOf(path), hunks, stdout)),
    findings(findings) {
      if (findings.length > 0) stdout.write(linesOf(findings));
    },
    error: showError,
    notice: (problem) => show("note", "yellow", problem),
    finish(_counts, sentence) {
      if (sentence !== null) stderr.write(`${sentence}\n`);
    },
  };
}
