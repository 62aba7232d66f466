/**
 * The least edits that turn the text of a parsed node into that of its changed copy.
 *
 * Where a copy has the shape of its original, only the children that differ are looked at, and a
 * new name is an edit of the name alone. Anything else is printed afresh by `fresh.ts`.
 */
import { outerStart } from "../../quoted/positions/extent";
import { atomSpelling, remoteNameSpelling } from "../../quoted/spelling/names";
import {
  type DotNode,
  Flag,
  type Node,
  type Quoted,
  is,
  isBareList,
  isNode,
} from "../../quoted/node";
import { Atom, Pair } from "../../quoted/values";
import { Role } from "../../names/site";
import { hasImplicitOperand } from "../../names/site-rules";
import { placementsOf } from "../arrangement";
import { arrangement } from "./arrange";
import type { Draft, Edit } from "./draft";
import { freshText } from "./fresh";
import { patchList } from "./lists";
import { isReordering } from "./moves";
import { type Slot, isBody } from "./parens";
import { removeStatements, startsItsLine } from "./statements";

/** Two expressions for one place, still to be compared. */
interface Pending {
  readonly old: Node;
  readonly now: Quoted;
  readonly slot: Slot | null;
}

const SYNTAX_FLAGS = Flag.Closing | Flag.DoEnd | Flag.KeywordFormat;
const LISTS = new Set(
  "call remoteCall anonymousCall nestedCall multiAlias map bitstring block fn".split(" "),
);

export function hasOwnText(draft: Draft, node: Node): boolean {
  return node.end > node.start && draft.code.site(node).role !== Role.Implicit;
}

/** The edits for one node. They count only if all of its parts could be patched. */
export class Patch {
  readonly edits: Edit[] = [];
  readonly pending: Pending[] = [];

  constructor(readonly draft: Draft) {}

  edit(start: number, end: number, text: string): true {
    this.edits.push({ start, end, text });
    return true;
  }

  /** Any child against what stands in its place. False if the parent has to be printed afresh. */
  child(old: Quoted, now: Quoted, slot: Slot): boolean {
    if (old === now) return true;
    if (old instanceof Pair) return now instanceof Pair && this.pair(old, now, slot);
    if (isBareList(old)) return isBareList(now) && patchList(this, old, now, now, 0, slot);
    if (!isNode(old)) return old instanceof Atom && now instanceof Atom && old.name === now.name;
    const isBound =
      old.kind === "clause" ||
      old.kind === "guard" ||
      (is(slot.parent, "struct") && slot.index === 1);
    if (isBound || old.end === old.start || this.isImplicit(old, slot))
      return this.node(old, now, slot);
    this.pending.push({ old, now, slot });
    return true;
  }

  /** False unless `now` is a copy of `old` whose differences can be made in place. */
  node(old: Node, now: Quoted, slot: Slot | null): boolean {
    if (!isNode(now) || now.original !== old) return false;
    if (((old.flags ^ now.flags) & SYNTAX_FLAGS) !== 0 || old.spelling !== now.spelling)
      return false;
    if (old.kind === "alias" && now.kind === "alias" && !isNode(old.args[0])) return false;
    if (!this.callee(old, now, slot)) return false;
    if (!isBareList(old.args) || !isBareList(now.args))
      return [old.args, now.args].every((args) => !isBareList(args) || args.length === 0);

    const offset = typeof now.form === "string" ? 0 : 1;
    if (LISTS.has(now.kind) || now.form === "{}")
      return patchList(this, old.args, now.args, now, offset, slot);
    const args = now.args as readonly Quoted[];
    return (
      old.args.length === args.length &&
      (old.args as readonly Quoted[]).every((child, index) =>
        this.child(child, args[index], { parent: now, index: index + offset, outer: slot }),
      )
    );
  }

  private isImplicit(old: Node, { parent }: Slot): boolean {
    if (!isNode(parent) || parent.original === null) return false;
    // Asking for the site is the slow way, so it is kept for the few parents that can have such a child.
    const mayBe =
      parent.kind.startsWith("interpolated") || parent.kind === "sigil" || parent.form === "::";
    return hasImplicitOperand(parent.original) || (mayBe && !hasOwnText(this.draft, old));
  }

  private pair(old: Pair, now: Pair, outer: Slot): boolean {
    const slot = (index: number): Slot => ({ parent: now, index, outer });
    const key = old.left as Node;
    const isKeyword = (key.flags & Flag.KeywordFormat) !== 0;
    if (now.left !== key && (isKeyword || isBody(slot(1)))) {
      const name = is(now.left, "atom") ? now.left.args[0] : now.left;
      if (name instanceof Atom && isKeyword)
        this.edit(key.start, key.end, `${atomSpelling(name.name)}:`);
      else if (!this.node(key, now.left, slot(0))) return false;
    } else if (!this.child(key, now.left, slot(0))) {
      return false;
    }
    return this.child(old.right, now.right, slot(1));
  }

  private callee(old: Node, now: Node, slot: Slot | null): boolean {
    if (old.form === now.form) return old.kind === now.kind;
    const isNamed = (node: Node): boolean => ["call", "variable", "remoteCall"].includes(node.kind);
    const formSlot = { parent: now, index: 0, outer: slot };
    if (is(old.form, "dot") && is(now.form, "dot"))
      return old.kind === now.kind && this.dot(old, old.form, now.form, formSlot);
    if (old.kind === "nestedCall")
      return now.kind === old.kind && this.child(old.form, now.form, formSlot);
    if (!isNamed(old) || !isNamed(now)) return false;

    const end =
      typeof old.form === "string" ? old.start + old.form.length : (old.form as DotNode).end;
    const markers = this.draft.markersFor(old.start, end, "above");
    if (!is(now.form, "dot")) return this.edit(old.start, end, markers + String(now.form));
    const [receiver, name] = now.form.args;
    const receiverSlot = { parent: now.form, index: 0, outer: formSlot };
    const text = freshText(this.draft, receiver, receiverSlot, this.draft.indentAt(old.start), {
      start: 0,
      end: 0,
    });
    return this.edit(old.start, end, `${text}.${remoteNameSpelling((name as Atom).name)}`);
  }

  private dot(call: Node, old: DotNode, now: DotNode, outer: Slot): boolean {
    const [oldName, newName] = [old.args[1], now.args[1]] as (Atom | undefined)[];
    if (oldName?.name !== newName?.name) {
      if (!newName || call.kind !== "remoteCall") return false;
      this.edit(call.anchor, old.end, remoteNameSpelling(newName.name));
    }
    return this.child(old.args[0], now.args[0], { parent: now, index: 0, outer });
  }
}

function replacement(draft: Draft, { old, now, slot }: Pending): Edit {
  const { start, end } = old;
  if (is(now, "block") && now.args.length === 0 && isBody(slot))
    return removeStatements(draft, [old], true);
  const isEnclosed = outerStart(old) < start;
  const indent = draft.indentAt(start);
  const isSeveral = is(now, "block") && now.args.length > 1;
  const followsOpener = is(slot?.parent, "clause") || slot?.parent instanceof Pair;
  if (!isSeveral || !followsOpener || !isBody(slot) || isEnclosed || startsItsLine(draft, start))
    return { start, end, text: freshText(draft, now, slot, indent, old, isEnclosed) };

  // Statements that would start right after a `->` or a `do` go below it.
  let afterOpener = start;
  while (draft.text[afterOpener - 1] === " ") afterOpener--;
  const inner = `${indent}  `;
  const text = draft.lineEnd + inner + freshText(draft, now, slot, inner, old);
  return { start: afterOpener, end, text };
}

/** The edit for a body whose statements were arranged, or put in another order in any other way. */
function rearrangement(draft: Draft, { old, now, slot }: Pending): Edit | null {
  if (!isNode(now) || !isBody(slot) || outerStart(old) < old.start) return null;
  let placements = placementsOf(now);
  if (!placements && is(old, "block") && is(now, "block")) {
    const positions = new Map(old.args.map((statement, index) => [statement, index]));
    const positionOf = (each: Quoted): number => positions.get(draft.originOf(each) ?? each) ?? -1;
    if (isReordering(now.args.map(positionOf)))
      placements = now.args.map((each) => ({ inPlaceOf: draft.originOf(each) ?? undefined }));
  }
  return placements ? arrangement(draft, old, now, placements, slot) : null;
}

/** Works through `pending` with a stack of its own, as a change may lie at the end of a long chain. */
function finish({ draft, edits, pending }: Patch): Edit[] {
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const inner = new Patch(draft);
    const arranged = rearrangement(draft, next);
    if (arranged) {
      edits.push(arranged);
    } else if (inner.node(next.old, next.now, next.slot)) {
      for (const edit of inner.edits) edits.push(edit);
      for (const item of inner.pending) pending.push(item);
    } else {
      edits.push(replacement(draft, next));
    }
  }
  return edits;
}

export function patch(draft: Draft, old: Node, now: Quoted, slot: Slot | null): Edit[] {
  const root = new Patch(draft);
  if (old !== now) root.pending.push({ old, now, slot });
  return finish(root);
}

/** The text of `now`, which is `old` or a copy of it; `null` if its outermost node must be new. */
export function patchedText(draft: Draft, old: Node, now: Node, slot: Slot | null): string | null {
  const root = new Patch(draft);
  if (old !== now && !root.node(old, now, slot)) return null;
  return draft.copy(old.start, old.end, finish(root));
}
