/** Strings, charlists, heredocs and sigils. Their text is kept; only interpolations are formatted. */
import { type Doc, concat, forceBreak, indentedLines, join, lineAtMargin } from "../algebra/doc";
import { unlimited } from "../algebra/doc";
import { charlistInterpolation, stringInterpolation } from "../quoted/classify";
import { NO_LINE, type NodeOfKind, type Quoted } from "../quoted/node";
import { sigilCloser } from "../tokenizer/strings";
import { formatBlock } from "./blocks";
import { bracketed } from "./expressions";
import type { Formatter } from "./formatter";

const AFTER_LONE_RETURN = /(?<=\n\r)(?=\n)/;

export const isHeredoc = (delimiter: string): boolean => delimiter.length === 3;

function escaped(content: string, closer: string): string {
  return content.includes(closer) ? content.replaceAll(closer, `\\${closer}`) : content;
}

/** A heredoc's lines are indented with the code; any other string's start at the margin. */
function formatText(f: Formatter, content: string, closer: string): Doc {
  const written = escaped(content, closer);
  const newline = written.indexOf("\n");
  if (newline < 0) return f.text(written);
  if (isHeredoc(closer)) {
    const lines = written.slice(newline);
    // A line that ends its document is indented even if it holds only a carriage return.
    const rest = f.style.elixir.bareCrlfInHeredoc
      ? indentedLines(lines)
      : join(lines.split(AFTER_LONE_RETURN).map(indentedLines));
    return concat(f.text(written.slice(0, newline)), rest);
  }
  const lines = written.split("\n").map((each) => f.text(each));
  return join(lines, lineAtMargin);
}

function formatInterpolation(f: Formatter, code: Quoted): Doc {
  const { keepsNewlines } = f;
  f.keepsNewlines = false;
  const doc = formatBlock(f, code, NO_LINE, 0);
  f.keepsNewlines = keepsNewlines;
  return unlimited(bracketed("#{", doc, "}"));
}

/** `opening` ends in the delimiter that `closer` matches; `closing` starts with `closer`. */
function formatParts(
  f: Formatter,
  parts: readonly Quoted[],
  opening: string,
  closer: string,
  closing: string,
): Doc {
  if (isHeredoc(closer)) {
    const [first, ...rest] = parts;
    parts = typeof first === "string" ? [`\n${first}`, ...rest] : ["\n", ...parts];
  }
  let doc: Doc = opening;
  for (const part of parts) {
    doc = concat(
      doc,
      typeof part === "string"
        ? formatText(f, part, closer)
        : formatInterpolation(
            f,
            (stringInterpolation(part) ?? charlistInterpolation(part)) as Quoted,
          ),
    );
  }
  doc = concat(doc, closing);
  return isHeredoc(closer) ? forceBreak(doc) : doc;
}

export function formatString(f: Formatter, node: NodeOfKind<"string" | "interpolatedString">): Doc {
  const quotes = node.spelling === '"""' ? '"""' : '"';
  return formatParts(f, node.args, quotes, quotes, quotes);
}

export function charlistParts(
  node: NodeOfKind<"charlist" | "interpolatedCharlist">,
): readonly Quoted[] {
  if (node.kind === "interpolatedCharlist") return node.args[0];
  return [node.args[0].map((code) => String.fromCodePoint(code)).join("")];
}

export function formatCharlist(
  f: Formatter,
  node: NodeOfKind<"charlist" | "interpolatedCharlist">,
): Doc {
  const quotes = node.spelling === "'''" ? "'''" : "'";
  return formatParts(f, charlistParts(node), quotes, quotes, quotes);
}

export function formatInterpolatedAtom(
  f: Formatter,
  node: NodeOfKind<"interpolatedAtom">,
  opening: string,
  closing: string,
): Doc {
  return formatParts(f, node.args[0].args, opening, '"', closing);
}

export function formatSigil(f: Formatter, sigil: NodeOfKind<"sigil">): Doc {
  const [{ args: parts }, modifiers] = sigil.args;
  const delimiter = sigil.spelling || '"';
  const closer = sigilCloser(delimiter);
  const [first] = parts;
  const isPlain = parts.length === 1 && typeof first === "string";
  const formatted = isPlain ? f.options.formatSigil?.(sigil, first) : undefined;
  return formatParts(
    f,
    formatted === undefined ? parts : [formatted],
    `~${sigil.form.slice("sigil_".length)}${delimiter}`,
    closer,
    modifiers.reduce((written, code) => written + String.fromCharCode(code), closer),
  );
}
