/** The comments that turn Credo's checks off for some lines, and so the codemods that fix them. */
import type { Code } from "../../rewrite/code";
import type { Codemod } from "../../rewrite/codemod";

const DIRECTIVE =
  /#\s*credo:disable-for-(this-file|next-line|previous-line|lines:-?\d+)(?![\w:-])\s*(.*?)\s*$/i;

interface DisabledLines {
  readonly first: number;
  readonly last: number;
  readonly covers: (check: string) => boolean;
}

/** `reach` is what follows `disable-for-` in a comment on `line`. */
function linesOf(reach: string, line: number): [first: number, last: number] {
  if (reach === "this-file") return [1, Infinity];
  if (reach === "next-line") return [line + 1, line + 1];
  if (reach === "previous-line") return [line - 1, line - 1];
  const other = line + Number(reach.slice("lines:".length));
  return [Math.min(line, other), Math.max(line, other)];
}

/** A comment names one check, gives a pattern between slashes, or says nothing and means all. */
function checksOf(subject: string): DisabledLines["covers"] {
  if (subject === "") return () => true;
  if (!/^\/.+\/$/.test(subject)) return (check) => check === subject;
  try {
    const pattern = new RegExp(subject.slice(1, -1), "i");
    return (check) => pattern.test(`Elixir.${check}`);
  } catch {
    // There is no telling which checks were meant, and to leave code is the safe side.
    return () => true;
  }
}

/** Tells whether the comments of `code` turn a codemod's check off on a line. */
export function credoExemptions(code: Code): (codemod: Codemod, line: number) => boolean {
  const disabled = code.parts[0].comments.flatMap(({ text, line }): DisabledLines[] => {
    const [, reach, subject] = DIRECTIVE.exec(text) ?? [];
    if (reach === undefined) return [];
    const [first, last] = linesOf(reach.toLowerCase(), line);
    return [{ first, last, covers: checksOf(subject) }];
  });
  return ({ check }, line) =>
    check !== undefined &&
    disabled.some(({ first, last, covers }) => first <= line && line <= last && covers(check));
}
