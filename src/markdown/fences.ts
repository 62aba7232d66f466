/** Finds the fenced blocks of a Markdown text. Of its other structure, it reads only what a fence stands in. */
import { dedented } from "../doctests/snippet";

/** Indentation, the `>` of quotes and the markers of list items; then the fence and its label. */
const OPENER = /^((?:[ \t>]|(?:[-*+]|\d{1,9}[.)])(?=[ \t]))*)(`{3,}(?=[^`]*$)|~{3,})([^]*)$/;
const OPT_OUT = /^\s*\[.*\]: # [("']elixir-formatter-disable-next-block[)"']\s*$/;
/** A fence that is indented this much more than the opening one is a part of the content. */
const CODE_INDENT = 4;

export interface Fence {
  /** The index of the opening line. */
  readonly start: number;
  /** The backticks or tildes. */
  readonly mark: string;
  readonly label: string;
  /** What starts each line of the content: blanks, and a `>` for each quote around it. */
  readonly margin: string;
  /** Without the margin and the line ends. */
  readonly content: readonly string[];
  readonly isClosed: boolean;
  /** Whether the plugin's comment before it asks for it to be left alone. */
  readonly isOptedOut: boolean;
}

/** `null` if the line lacks a `>` of the margin, which ends the quote and the block in it. */
function withoutMargin(line: string, margin: string): string | null {
  const steps = margin.split(">");
  for (let quotes = steps.length - 1; quotes > 0; quotes--) {
    line = line.trimStart();
    if (!line.startsWith(">")) return null;
    line = line.slice(1);
  }
  return dedented(line, steps[steps.length - 1].length);
}

/** Whether a line with no margin ends a block that `mark` opened. */
export function closes(line: string, mark: string): boolean {
  const text = line.trim();
  return (
    text.startsWith(mark) && text.replaceAll(mark[0], "") === "" && line.search(/\S/) < CODE_INDENT
  );
}

export function fencesIn(lines: readonly string[]): Fence[] {
  const fences: Fence[] = [];
  let isOptedOut = false;
  for (let start = 0; start < lines.length; start++) {
    const opener = OPENER.exec(lines[start]);
    if (!opener) {
      isOptedOut ||= OPT_OUT.test(lines[start]);
      continue;
    }
    const [, prefix, mark, label] = opener;
    const margin = prefix.replace(/[^\t>]/g, " ");
    const content: string[] = [];
    let isClosed = false;
    for (let index = start + 1; index < lines.length && !isClosed; index++) {
      const line = withoutMargin(lines[index].replace(/\r$/, ""), margin);
      if (line === null) break;
      if (closes(line, mark)) isClosed = true;
      else content.push(line);
    }
    fences.push({ start, mark, label: label.trimEnd(), margin, content, isClosed, isOptedOut });
    start += content.length + (isClosed ? 1 : 0);
    isOptedOut = false;
  }
  return fences;
}
