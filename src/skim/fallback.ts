/**
 * Hands one statement that the skim does not know to the real formatter.
 *
 * A statement's layout depends only on its indentation, and a body on its own lines depends on
 * nothing around it. So the bodies inside the statement are skimmed too, and each is replaced by a
 * short probe. The statement's extent is only a guess from indentation: a wrong one does not parse.
 */
import { concat, nest } from "../algebra/doc";
import { render } from "../algebra/render";
import { isAscii } from "../algebra/width";
import { toDocument } from "../formatter/format";
import { Char } from "../tokenizer/characters";
import { ElixirSyntaxError } from "../tokenizer/error";
import { parseSource } from "../parser/parse";
import { SECTION_LINES, skimBody, skimHeadBelow } from "./bodies";
import { DEEPEST, Form, NO, type Skim, after, afterSpaces } from "./skim";
import { nameEnd, operatorAt, wordAt, Word } from "./words";

/** Elixir puts an interpolation with no code on line 1, which moves the comments above it. */
const EMPTY_INTERPOLATION = /#\{[\s;#}]/;
const LEAST_WASTE = 50;

/** A file that is not formatted must not be formatted piece by piece first. */
const patience = (k: Skim): number => 4000 + k.size / 10 - k.wastedBytes;

const HEREDOC_QUOTES = ['"""', "'''"];

const lineEnd = (k: Skim, at: number): number => k.bytes.indexOf(Char.Newline, at);
const endsWith = (k: Skim, end: number, text: string): boolean =>
  end >= text.length && after(k, end - text.length, text) !== NO;

/** Whether the next code after the line that ends at `end` belongs to a statement at `indent`. */
function goesOn(k: Skim, end: number, indent: number): boolean {
  const { bytes } = k;
  for (; end + 1 < k.size; end = lineEnd(k, end + 1)) {
    const at = afterSpaces(bytes, end + 1);
    const first = bytes[at];
    const depth = at - end - 1;
    if (first === Char.Newline || (first === Char.Hash && depth === indent)) continue;
    if (depth !== indent) return depth > indent;
    const closes =
      first === Char.CloseParen ||
      first === Char.CloseBracket ||
      first === Char.CloseCurly ||
      first === Char.Greater;
    return (
      closes || operatorAt(k, at) !== null || wordAt(k, at, nameEnd(bytes, at)) === Word.Reserved
    );
  }
  return false;
}

/** The end of the line that closes the heredoc that the line ending at `end` opens. */
function heredocEnd(k: Skim, end: number, quotes: string): number {
  while (end + 1 < k.size) {
    const isClosing = after(k, afterSpaces(k.bytes, end + 1), quotes) !== NO;
    end = lineEnd(k, end + 1);
    if (isClosing) break;
  }
  return end;
}

/**
 * As it goes in, and as it must come out. It changes only where it is code, keeps its newline only
 * outside an interpolation, and shows how far operands are indented there.
 */
function probe(indent: number, hasComments: boolean): [string, string] {
  const margin = " ".repeat(indent);
  const comment = hasComments ? `${margin}#\n` : "";
  return [`${comment}a=\na`, `${comment}${margin}a =\n${margin}  a`];
}

function isLaidOutAs(k: Skim, source: string, expected: string, indent: number): boolean {
  try {
    // The newline after it may be part of it, as in `?\`.
    const { quoted, comments } = parseSource(`${source}\n`);
    if (quoted.kind !== "block" && !EMPTY_INTERPOLATION.test(source)) {
      const doc = toDocument(quoted, comments, k.options, isAscii(source));
      const isSame = render(concat(" ".repeat(indent), nest(doc, indent)), k.limit) === expected;
      k.form = quoted.kind === "attribute" ? Form.Attribute : Form.Plain;
      if (isSame) return true;
    }
  } catch (error) {
    if (!(error instanceof ElixirSyntaxError)) throw error;
  }
  k.wastedBytes += source.length + LEAST_WASTE;
  return false;
}

/** The statement that starts at `at`. It returns the offset of the newline after it. */
export function formatStatement(k: Skim, at: number, indent: number): number {
  const { bytes } = k;
  const start = at - indent;
  // These could also continue the statement above.
  if (
    bytes[at] === Char.Dot ||
    bytes[at] === Char.Slash ||
    bytes[at] === Char.Semicolon ||
    k.depth === DEEPEST ||
    patience(k) < 0
  )
    return NO;
  let [source, expected, copied] = ["", "", start];
  let end = start - 1;
  k.depth++;
  do {
    const code = afterSpaces(bytes, end + 1);
    end = lineEnd(k, code);
    if (bytes[code] === Char.Hash) {
      k.lastComment = code;
      continue;
    }
    const quotes = HEREDOC_QUOTES.find((each) => endsWith(k, end, each));
    if (quotes) end = heredocEnd(k, end, quotes);
    const isSection =
      endsWith(k, end, " do") || SECTION_LINES.some((word) => after(k, code, word) !== NO);
    const inner = afterSpaces(bytes, end + 1) - end - 1;
    if ((!isSection && !endsWith(k, end, " ->")) || inner <= indent) continue;
    k.lineStart = end;
    if (isSection && skimHeadBelow(k, end, inner) !== NO) continue;

    const bodyEnd = skimBody(k, end + 1, inner, isSection);
    if (bodyEnd === NO) continue;
    const text = bytes.toString("utf8", copied, end + 1);
    const [given, wanted] = probe(inner, k.lastComment > end);
    source += text + given;
    expected += text + wanted;
    end = copied = bodyEnd;
  } while (goesOn(k, end, indent));
  k.depth--;

  const rest = bytes.toString("utf8", copied, end);
  const isRisky = k.wastedBytes > 0 && source.length + rest.length > patience(k);
  if (isRisky) return NO;
  if (!isLaidOutAs(k, source + rest, expected + rest, indent)) {
    // A probe may have been what failed, as it does in a clause's head.
    if (source === "" || end - start > patience(k)) return NO;
    const whole = bytes.toString("utf8", start, end);
    if (!isLaidOutAs(k, whole, whole, indent)) return NO;
  }
  k.lineStart = bytes.lastIndexOf(Char.Newline, end - 1) + 1;
  return end;
}
