/** GitHub Actions' annotations. Any raw line in a log could pass for one, so all text goes in them. */
import { relative, sep } from "node:path";
import { isBelow } from "../../files/disk";
import type { Problem } from "../../problems/problem";
import { stdout } from "../output";
import { changedRuns } from "../unified-diff";
import type { Reporter } from "./reporter";
import { textReporter } from "./text";
import { nameOf, printable } from "../../problems/wording";

const MAX_SHOWN_LINES = 40;

function escaped(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent));
}

/** GitHub places an annotation by its path from the top of the checkout. */
function fileOf(path: string): string {
  const top = process.env.GITHUB_WORKSPACE;
  return top && isBelow(path, top) ? relative(top, path).replaceAll(sep, "/") : nameOf(path);
}

type Properties = Record<string, string | number | undefined>;

function annotate(level: string, path: string | undefined, place: Properties, text: string): void {
  const properties = Object.entries({ file: path && fileOf(path), ...place })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${escaped(String(value), /[%\r\n:,]/g)}`);
  stdout.write(`::${level} ${properties.join(",")}::${escaped(text, /[%\r\n]/g)}\n`);
}

export function githubReporter(command: string): Reporter {
  const title = `exfmt ${command}`;
  const show = (level: string, { path, place, message, related }: Problem): void => {
    const text = related ? `${message}\nline ${related.line}: ${related.message}` : message;
    annotate(level, path, { line: place?.line, col: place?.column, title }, text);
  };
  return {
    change({ path, message, hunks, isWritten }) {
      const level = isWritten ? "notice" : "error";
      if (hunks.length === 0) annotate(level, path, { title }, message);
      for (const { line, endLine, lines } of changedRuns(hunks)) {
        const shown = lines.slice(0, MAX_SHOWN_LINES).map((text) => text.replace(/\n$/, ""));
        if (lines.length > shown.length) shown.push("…");
        annotate(level, path, { line, endLine, title }, [message, ...shown].join("\n"));
      }
    },
    finding({ path, line, column, endLine, endColumn, text, rule, message }) {
      // GitHub takes columns only within one line.
      const columns = line === endLine ? { col: column, endColumn } : {};
      const place = { line, endLine, ...columns, title: rule ? `${title} ${rule}` : title };
      annotate(message ? "warning" : "notice", path, place, message ?? text);
    },
    error: (problem) => show("error", problem),
    notice: (problem) => show("notice", problem),
    finish: textReporter().finish,
  };
}
