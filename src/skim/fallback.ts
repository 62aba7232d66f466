/** Asks the real formatter about one statement that the skim cannot prove by itself. */
import { Char } from "../tokenizer/characters";
import { ElixirSyntaxError } from "../tokenizer/error";
import { EMPTY_INTERPOLATION, Excerpt } from "./excerpt";
import type { Extent } from "./extent";
import { formatIndented } from "./indented";
import { Form, type Skim, noteFlaw } from "./skim";

/** What the formatter makes of a statement. `invalid` may only mean that its extent was misjudged. */
export type Verdict = "same" | "different" | "invalid";

/** What the formatter costs, in the units of the skim's budget. */
const WORK_PER_BYTE = 8;
const WORK_PER_STATEMENT = 40;

/** Code that starts with one of these is valid alone, but would continue the statement above it. */
function joinsLineAbove(first: number): boolean {
  return first === Char.Dot || first === Char.Slash || first === Char.Semicolon;
}

/** Throws `ElixirSyntaxError`. */
function isLeftAsItIs(k: Skim, { start, end, indent, runs }: Extent): boolean {
  const excerpt = new Excerpt(k, start, end, runs);
  const { text } = excerpt;
  k.budget -= text.length * WORK_PER_BYTE + WORK_PER_STATEMENT;
  if (k.budget < 0 || joinsLineAbove(k.bytes[start + indent]) || EMPTY_INTERPOLATION.test(text))
    return false;
  const parsed = excerpt.read().tree;
  const { kind } = parsed.quoted;
  // These are several statements, or one whose parentheses depend on its neighbours.
  if (kind === "block" || kind === "clauses" || excerpt.misplacedInTree(parsed).length > 0)
    return false;
  if (formatIndented(parsed, k.options, indent) !== text) return false;
  k.form = kind === "attribute" ? Form.Attribute : Form.Plain;
  k.lastComment = parsed.comments.length > 0 ? start : -1;
  k.lineStart = k.bytes.lastIndexOf(Char.Newline, end - 1) + 1;
  return excerpt.misplacedInText(text).length === 0;
}

/**
 * The bodies inside the statement are skimmed already, so the formatter gets an excerpt without
 * them. After `same`, `k` describes the statement as if the skim had read it.
 */
export function askFormatter(k: Skim, statement: Extent): Verdict {
  if (statement.isClause && statement.runs.at(-1)?.end === statement.end) return "invalid";
  try {
    if (k.budget >= 0 && isLeftAsItIs(k, statement)) return "same";
  } catch (error) {
    if (error instanceof ElixirSyntaxError) return "invalid";
    throw error;
  }
  noteFlaw(k, statement.start);
  return "different";
}
