/** Writes a body's statements in a new order, each with its comments and its blank line. */
import type { Node, Quoted } from "../../quoted/node";
import { outerEnd, outerStart } from "../../quoted/positions/extent";
import { type Placement, statementsIn } from "../arrangement";
import { commentBeside, commentsAbove } from "./attached-comments";
import type { Draft, Edit } from "./draft";
import { Unprintable } from "./errors";
import { freshText } from "./fresh";
import type { Slot } from "./parens";
import { startsItsLine } from "./statements";

const ENDS_LINE = /[ \t]*(?:#|\r?\n|$)/y;
const NOTHING_DROPPED = { start: 0, end: 0 };

/** An old statement with its comments. */
interface Paragraph {
  readonly statement: Node;
  /** The start of the line of its first comment, or of its own. */
  readonly start: number;
  /** The end of the comment after it, or its own. */
  readonly end: number;
  readonly hasBlankAbove: boolean;
}

function hasOwnLines(draft: Draft, statement: Node): boolean {
  ENDS_LINE.lastIndex = outerEnd(statement);
  return startsItsLine(draft, outerStart(statement)) && ENDS_LINE.test(draft.text);
}

function paragraphsOf(draft: Draft, statements: readonly Node[], isFile: boolean): Paragraph[] {
  let previousEnd = Infinity;
  return statements.map((statement, index) => {
    // A blank line sets a file's heading apart from its first statement.
    const [first] = commentsAbove(draft, statement, index > 0 || !isFile);
    const start = draft.lineStartAt(draft.comments[first]?.start ?? outerStart(statement));
    const beside = draft.comments[commentBeside(draft, statement) ?? -1];
    const end = beside ? beside.start + beside.text.length : outerEnd(statement);
    const hasBlankAbove = /\n\s*\n/.test(draft.text.slice(previousEnd, start));
    previousEnd = end;
    return { statement, start, end, hasBlankAbove };
  });
}

/** For each statement that stays, the comments of the removed ones before it. `null` has the rest. */
function orphanedComments(
  draft: Draft,
  paragraphs: readonly Paragraph[],
  placements: readonly Placement[],
): Map<Node | null, number[]> {
  const staying = new Set(placements.map(({ inPlaceOf }) => inPlaceOf));
  const heirs = new Map<Node | null, number[]>();
  let waiting: number[] = [];
  for (const { statement, start, end } of paragraphs) {
    if (staying.has(statement)) {
      heirs.set(statement, waiting);
      waiting = [];
    } else {
      waiting.push(...draft.commentsIn(start, end));
    }
  }
  return heirs.set(null, waiting);
}

/** `null` if the old statements do not have lines of their own, and so must be printed afresh. */
export function arrangement(
  draft: Draft,
  body: Node,
  block: Node,
  placements: readonly Placement[],
  outer: Slot | null,
): Edit | null {
  const trees = block.args as readonly Quoted[];
  if (trees.length !== placements.length)
    throw new Unprintable("another change adds or removes a statement here");
  const statements = statementsIn(body);
  const isLaidOut = statements.every((statement) => hasOwnLines(draft, statement));
  if (statements.length === 0 || trees.length === 0 || !isLaidOut) return null;

  const paragraphs = paragraphsOf(draft, statements, outer === null);
  const unplaced = new Map(paragraphs.map((each) => [each.statement, each]));
  const orphans = orphanedComments(draft, paragraphs, placements);
  const { lineEnd } = draft;
  const indent = draft.indentAt(outerStart(statements[0]));
  const orphanLines = (heir: Node | null): string[] =>
    (orphans.get(heir) ?? []).map((comment) => indent + draft.placed(comment));

  const lines = trees.flatMap((tree, index) => {
    const { inPlaceOf, blankAbove } = placements[index];
    const old = inPlaceOf && unplaced.get(inPlaceOf);
    const slot = { parent: block, index, outer };
    const blank = index > 0 && (blankAbove ?? old?.hasBlankAbove) ? [""] : [];
    if (!old) return [...blank, indent + freshText(draft, tree, slot, indent, NOTHING_DROPPED)];
    unplaced.delete(old.statement);
    const [start, end] = [outerStart(old.statement), outerEnd(old.statement)];
    const edits =
      tree === old.statement
        ? []
        : [{ start, end, text: freshText(draft, tree, slot, indent, { start, end }) }];
    return [...blank, ...orphanLines(old.statement), draft.copy(old.start, old.end, edits)];
  });
  const text = [...lines, ...orphanLines(null)].join(lineEnd);
  return { start: paragraphs[0].start, end: paragraphs[paragraphs.length - 1].end, text };
}
