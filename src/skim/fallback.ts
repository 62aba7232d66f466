/** Asks the real formatter about one statement that the skim cannot prove by itself. */
import { Char } from "../tokenizer/characters";
import { ElixirSyntaxError } from "../tokenizer/error";
import { EMPTY_INTERPOLATION, Excerpt } from "./excerpt";
import type { Extent } from "./extent";
import { formatIndented } from "./indented";
import { JOINS_LINE_ABOVE, type Mend, mayMend, mendedText } from "./mends";
import { Form, type Skim } from "./skim";

/** What the formatter makes of a statement. `invalid` may only mean that its extent was misjudged. */
export type Verdict = "same" | "different" | "invalid" | Mend;

/** What the formatter costs, in the units of the skim's budget. */
const WORK_PER_BYTE = 8;
const WORK_PER_STATEMENT = 40;

/** With more flaws than this, a statement may as well be formatted along with the rest of its file. */
const FLAWS_TO_ASK_IN_ANY_FILE = 3;
const LEAST_BYTES_PER_FLAW_TO_ASK = 2000;

/** Whether a verdict on the statement can be of use. Only the parser can tell a clause from a first statement. */
export function isWorthAsking(k: Skim, { start, indent }: Extent, isFirst: boolean): boolean {
  const isTidy = k.flaws <= FLAWS_TO_ASK_IN_ANY_FILE + start / LEAST_BYTES_PER_FLAW_TO_ASK;
  return k.lastFlaw >= start ? isTidy && mayMend(k, indent) : isTidy || isFirst;
}

/** Throws `ElixirSyntaxError`. */
function verdictOn(k: Skim, statement: Extent): Verdict {
  const { start, end, indent, runs } = statement;
  const excerpt = new Excerpt(k, start, end, runs);
  const { text } = excerpt;
  k.budget -= text.length * WORK_PER_BYTE + WORK_PER_STATEMENT;
  if (k.budget < 0 || JOINS_LINE_ABOVE.test(text) || EMPTY_INTERPOLATION.test(text))
    return "different";
  const scanned = excerpt.read();
  const parsed = scanned.tree;
  const { kind } = parsed.quoted;
  // These are several statements, or one whose parentheses depend on its neighbours.
  if (kind === "block" || kind === "clauses" || excerpt.misplacedInTree(parsed).length > 0)
    return "different";
  const formatted = formatIndented(parsed, k.options, indent);
  k.form = kind === "attribute" ? Form.Attribute : Form.Plain;
  k.lastComment = parsed.comments.length > 0 ? start : -1;
  k.lineStart = k.bytes.lastIndexOf(Char.Newline, end - 1) + 1;
  if (formatted === text) return excerpt.misplacedInText(text).length === 0 ? "same" : "different";
  const mended = mayMend(k, indent) ? mendedText(k, statement, excerpt, scanned, formatted) : null;
  return mended === null ? "different" : { start, end, text: mended };
}

/**
 * The bodies inside the statement are skimmed already, so the formatter gets an excerpt without
 * them. After `same` or a mend, `k` describes the statement as if the skim had read it.
 */
export function askFormatter(k: Skim, statement: Extent): Verdict {
  if (statement.isClause && statement.runs.at(-1)?.end === statement.end) return "invalid";
  try {
    return k.budget >= 0 ? verdictOn(k, statement) : "different";
  } catch (error) {
    if (error instanceof ElixirSyntaxError) return "invalid";
    throw error;
  }
}
