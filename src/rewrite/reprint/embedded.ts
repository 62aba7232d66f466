/** The edits for code that lies in a template or a doctest, which must leave the text around it. */
import { print } from "../../formatter/print";
import { type Quoted, is, isNode } from "../../quoted/node";
import { type TreeEdit, nodeOf } from "../changes";
import type { Part } from "../parts";
import type { Draft, Edit } from "./draft";
import { Unprintable } from "./errors";
import { patch } from "./patch";

/** A new line would need a prompt, so a new statement goes after a semicolon. */
function doctestEdit(draft: Draft, { source }: Part, { start, end, text }: Edit): Edit {
  const old = draft.text.slice(start, end);
  if (old !== source.text.slice(start, end) || old.includes("\n") || draft.hasStrays())
    throw new Unprintable("the change would reach beyond the code on one line of a doctest");
  return { start, end, text: text.replace(/\s*\n\s*/g, "; ") };
}

const INTO_MARKUP = "the change would reach into the template's markup";

/**
 * A block such as `<%= if ok? do %>` has markup between its pieces of code, which the tree does not
 * show. So only its first piece can change with it, and no piece can go altogether.
 */
export function checkMarkup(draft: Draft, { spans }: Part, treeEdit: TreeEdit): void {
  const { start, end } = nodeOf(treeEdit.target);
  const piece = spans.find((span) => span.end > start);
  if (!piece) return;
  if (
    treeEdit.kind === "remove" &&
    draft.text.slice(piece.start, piece.end).trim().length <= end - start
  )
    throw new Unprintable("the change would leave a tag of the template empty");
  if (treeEdit.kind !== "replace" || !isNode(treeEdit.target) || end <= piece.end) return;
  let reach = Infinity;
  try {
    reach = Math.max(
      0,
      ...patch(draft, treeEdit.target, treeEdit.tree, null).map((edit) => edit.end),
    );
  } catch (error) {
    // Markup that is copied as if it were code does not even scan.
    if (!(error instanceof Unprintable)) throw error;
  }
  if (reach > piece.end) throw new Unprintable(INTO_MARKUP);
}

export function templateEdits(draft: Draft, part: Part, intended: Quoted): Edit[] {
  if (part.kind === "component") {
    const name = print(intended).replace(/\(\)$/, "");
    const text = is(intended, "variable") ? `.${name}` : name;
    return part.spans.map(({ start, end }) => ({ start, end, text }));
  }
  const edits = patch(draft, part.tree, intended, null);
  if (part.doctest) return edits.map((edit) => doctestEdit(draft, part, edit));
  const isInsideCode = ({ start, end }: Edit): boolean =>
    part.spans.some((span) => span.start <= start && end <= span.end);
  if (!edits.every(isInsideCode)) throw new Unprintable(INTO_MARKUP);
  if (draft.hasStrays()) throw new Unprintable("a comment in the template would have to move");
  return edits;
}
