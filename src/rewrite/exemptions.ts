/** `# exfmt:ignore NAME` exempts the expression below it from that codemod; with no name, from all. */
import type { Code } from "./code";
import { type Part, type Span, nodesOf } from "./parts";

const DIRECTIVE = /^#\s*exfmt:ignore\b(.*)/;
const BLANKS_AND_COMMENTS = /(?:\s|#.*)*/y;

export interface Exemption extends Span {
  readonly names: readonly string[];
}

/** Whatever starts on the rest of a line, as a pipe's step or a keyword is not one expression. */
function fromLine({ source }: Code, part: Part, start: number): Span {
  const lineEnd = source.lineStart(source.lineAt(start) + 1);
  const starting = nodesOf(part, (node) => node.end >= start && node.start < lineEnd).filter(
    (node) => node.kind !== "block" && node.start >= start && node.start < lineEnd,
  );
  return { start, end: starting.reduce((end, node) => Math.max(end, node.end), lineEnd) };
}

export function findExemptions(code: Code): Exemption[] {
  const { text } = code;
  if (!text.includes("exfmt:ignore")) return [];
  return code.parts.flatMap((part) =>
    part.comments.flatMap((comment) => {
      const names =
        DIRECTIVE.exec(comment.text)?.[1].match(/[^\s,]+/g) ??
        (DIRECTIVE.test(comment.text) ? [] : null);
      if (names === null) return [];
      BLANKS_AND_COMMENTS.lastIndex = comment.start;
      BLANKS_AND_COMMENTS.test(text);
      const start = BLANKS_AND_COMMENTS.lastIndex;
      const spans = [fromLine(code, part, start)];
      // The formatter lifts a comment that trails code above that code, so it counts as there too.
      if (comment.previous_eol_count === 0)
        spans.push(fromLine(code, part, code.source.lineStart(comment.line)));
      return spans.map((span) => ({ names, ...span }));
    }),
  );
}
