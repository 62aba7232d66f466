/** GitHub Actions' annotations. Any raw line in a log could pass for one, so all text goes in them. */
import { dirname, join, relative, sep } from "node:path";
import { statOf } from "../../files/disk";
import type { Problem } from "../../problems/problem";
import { printable } from "../../problems/wording";
import { stdout } from "../output";
import { changedRuns } from "../unified-diff";
import type { Reporter } from "./reporter";
import { textReporter } from "./text";

const MAX_SHOWN_LINES = 40;
const FAILS_ON_FINDINGS = ["check", "format"];

function escaped(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent));
}

/**
 * The top of the checkout that holds `path`. That may lie below the workspace, as it does with
 * checkout's `path:`. A submodule, whose `.git` is a file, is part of the checkout around it.
 */
function checkoutOf(path: string): string {
  const workspace = process.env.GITHUB_WORKSPACE;
  let top: string | undefined;
  for (let folder = dirname(path); ; folder = dirname(folder)) {
    const stats = statOf(join(folder, ".git"));
    if (stats?.isDirectory()) return folder;
    if (stats) top = folder;
    if (folder === workspace) return top ?? workspace;
    if (folder === dirname(folder)) return top ?? process.cwd();
  }
}

type Properties = Record<string, string | number | undefined>;

/** GitHub shows ten annotations of each level, and logs only the text, so that names the place too. */
function annotate(level: string, path: string | undefined, place: Properties, text: string): void {
  const file = path && relative(checkoutOf(path), path).replaceAll(sep, "/");
  const properties = Object.entries({ file, ...place })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${escaped(String(value), /[%\r\n:,]/g)}`);
  const location = [file && printable(file), place.line, place.col].filter(Boolean).join(":");
  const message = location ? `${location}: ${text}` : text;
  stdout.write(`::${level} ${properties.join(",")}::${escaped(message, /[%\r\n]/g)}\n`);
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
    findings(findings) {
      for (const { path, line, column, endLine, endColumn, text, rule, message } of findings) {
        // GitHub takes columns only within one line.
        const columns = line === endLine ? { col: column, endColumn } : {};
        const place = { line, endLine, ...columns, title: rule ? `${title} ${rule}` : title };
        const level = !message
          ? "notice"
          : FAILS_ON_FINDINGS.includes(command)
            ? "error"
            : "warning";
        annotate(level, path, place, message ?? text);
      }
    },
    error: (problem) => show("error", problem),
    notice: (problem) => show("notice", problem),
    finish: textReporter().finish,
  };
}
