/**
 * Guesses from indentation where a statement ends, and skims the bodies inside it.
 *
 * Nothing rests on the guess. A statement that is cut in the wrong place does not parse, and a run
 * that is not really among statements fails the checks in `excerpt.ts`.
 */
import { LATER_SECTIONS } from "../quoted/reserved";
import { Char, isSpace } from "../tokenizer/characters";
import { bodyAt } from "./bodies";
import { skimHeadBelow } from "./heads";
import { DEEPEST_IN_EXCERPT, DEEPEST_SKIMMED } from "./depth";
import { after, spacesAt } from "./lines";
import type { Run } from "./runs";
import { NO, type Skim, noteFlaw } from "./skim";
import { Word, nameEnd, operatorAt, wordAt, BYTE_CLASSES, Byte } from "./words";

export interface Extent {
  /** The start of the statement's first line, and the newline after its last. */
  readonly start: number;
  readonly end: number;
  readonly indent: number;
  readonly runs: readonly Run[];
  /** Whether it ends in the body of a `->`, as a clause does and a statement cannot. */
  readonly isClause: boolean;
}

const HEREDOC_QUOTES = ['"""', "'''"];

function lineEnd(k: Skim, start: number): number {
  const { bytes } = k;
  let at = start;
  while (bytes[at] !== Char.Newline) at++;
  k.budget -= at + 1 - start;
  return at;
}

function endsWith(k: Skim, end: number, text: string): boolean {
  return end >= text.length && after(k, end - text.length, text) !== NO;
}

/** Whether the code at `at` closes or continues something, and so cannot start a statement. */
function isContinuation(k: Skim, at: number): boolean {
  const first = k.bytes[at];
  return (
    first === Char.CloseParen ||
    first === Char.CloseBracket ||
    first === Char.CloseCurly ||
    first === Char.Greater ||
    operatorAt(k, at) !== null ||
    wordAt(k, at, nameEnd(k, at)) === Word.Reserved
  );
}

/** Whether the code at `at` is a name or an attribute, which cannot go on with a whole expression above it. */
export function startsStatement(k: Skim, at: number): boolean {
  const first = k.bytes[at];
  return (first === Char.At || BYTE_CLASSES[first] >= Byte.Upper) && !isContinuation(k, at);
}

/** Whether the next code after the line that ends at `end` belongs to a statement at `indent`. */
function goesOn(k: Skim, end: number, indent: number): boolean {
  for (; end + 1 < k.size; end = lineEnd(k, end + 1)) {
    const spaces = spacesAt(k, end + 1);
    const first = k.bytes[end + 1 + spaces];
    if (first === Char.Newline || (first === Char.Hash && spaces === indent)) continue;
    return spaces === indent ? isContinuation(k, end + 1 + spaces) : spaces > indent;
  }
  return false;
}

/** The end of the line that closes the heredoc that the line ending at `end` opens. */
function heredocEnd(k: Skim, end: number, quotes: string): number {
  while (end + 1 < k.size) {
    const isClosing = after(k, end + 1 + spacesAt(k, end + 1), quotes) !== NO;
    end = lineEnd(k, end + 1);
    if (isClosing) break;
  }
  return end;
}

/** Whether statements are likely to start below the line whose code runs from `code` to `end`. */
function opensBody(k: Skim, code: number, end: number, inner: number): boolean {
  if (endsWith(k, end, " ->")) return true;
  // After a blank line, statements are looked for anew, in case a line above is indented too little.
  const mayOpen =
    code === end
      ? !isContinuation(k, end + 1 + inner)
      : endsWith(k, end, " do") || LATER_SECTIONS.some((word) => after(k, code, word) === end);
  k.lineStart = end;
  return mayOpen && skimHeadBelow(k, end, inner) === NO;
}

/** Whether a line shows at a glance that it is not formatted, which spares asking the formatter. */
function isUntidy(k: Skim, code: number, end: number, indent: number): boolean {
  if (code === end) return false;
  if (k.bytes[code] === Char.Tab || isSpace(k.bytes[end - 1])) return true;
  if (!endsWith(k, end, " do")) return false;
  const inner = spacesAt(k, end + 1);
  return inner <= indent && !isContinuation(k, end + 1 + inner);
}

/** The statement whose line starts at `start`, in a body that is indented by `indent`. */
export function guessExtent(k: Skim, start: number, indent: number): Extent {
  const runs: Run[] = [];
  let end = start - 1;
  let clauseEnd = -1;
  k.depth += DEEPEST_IN_EXCERPT / 2;
  do {
    const code = end + 1 + spacesAt(k, end + 1);
    end = lineEnd(k, code);
    if (k.bytes[code] === Char.Hash) continue;
    if (isUntidy(k, code, end, indent)) noteFlaw(k, code);
    const quotes = HEREDOC_QUOTES.find((each) => endsWith(k, end, each));
    if (quotes) end = heredocEnd(k, end, quotes);
    const inner = spacesAt(k, end + 1);
    if (inner <= indent || k.depth >= DEEPEST_SKIMMED || !opensBody(k, code, end, inner)) continue;
    const body = bodyAt(k, end + 1, inner);
    if (body.end === NO) continue;
    for (const run of body.runs) runs.push(run);
    if (endsWith(k, end, " ->") && !body.endsInComment) clauseEnd = body.end;
    end = body.end;
  } while (k.budget >= 0 && goesOn(k, end, indent));
  k.depth -= DEEPEST_IN_EXCERPT / 2;
  return { start, end, indent, runs, isClause: end === clauseEnd };
}
