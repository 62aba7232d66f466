/** Patches a run of statements, clauses, arguments, elements or entries, item by item. */
import { outerEnd, outerStart } from "../../quoted/positions/extent";
import { atomSpelling } from "../../quoted/spelling/names";
import { Flag, type Node, type Quoted, is, isBareList, isNode } from "../../quoted/node";
import { Atom, Pair } from "../../quoted/values";
import type { Span } from "../parts";
import { commentsAbove } from "./attached-comments";
import type { Draft } from "./draft";
import { freshText } from "./fresh";
import { destinations, isReordering, releaseComments } from "./moves";
import { CALLS, type Slot } from "./parens";
import type { Patch } from "./patch";
import { removeStatements, startsItsLine } from "./statements";

const NOTHING_DROPPED = { start: 0, end: 0 };
const COMMENT_AFTER = /[ \t]*(,?)[ \t]*#[^\r\n]*/y;

/** The name in `name: value`, where `item` can be written that way. */
function keywordName(item: Quoted): string | null {
  if (!(item instanceof Pair)) return null;
  if (item.left instanceof Atom) return item.left.name;
  return is(item.left, "atom") && item.left.flags & Flag.KeywordFormat
    ? item.left.args[0].name
    : null;
}

function isKeywords(item: Quoted): item is readonly Pair[] {
  return isBareList(item) && item.length > 0 && item.every((each) => keywordName(each) !== null);
}

/** Keywords without brackets, whether as entries or as a list, can only come last. */
function hasKeywordsLast(items: readonly Quoted[]): boolean {
  const first = items.findIndex((item) => keywordName(item) !== null || isBareList(item));
  if (first < 0) return true;
  return isBareList(items[first])
    ? first === items.length - 1
    : items.slice(first).every((item) => keywordName(item) !== null);
}

/** What tells an item from its neighbours, through any changes inside it. */
function identityOf(item: Quoted): Quoted {
  if (item instanceof Pair) return identityOf(item.left);
  if (isBareList(item)) return item.length > 0 ? identityOf(item[0]) : item;
  return (isNode(item) && item.original) || item;
}

/** The old node around a list, if it has comments in it. */
function commentedHolder(draft: Draft, slot: Slot | null): Span | null {
  while (slot && !isNode(slot.parent)) slot = slot.outer;
  const holder = slot && draft.originOf(slot.parent);
  return holder && draft.commentBefore(holder.end) > draft.commentBefore(holder.start)
    ? holder
    : null;
}

class ListPatch {
  private readonly draft: Draft;
  private readonly isLines: boolean;

  constructor(
    private readonly patch: Patch,
    private readonly old: readonly Quoted[],
    private readonly now: readonly Quoted[],
    private readonly slotAt: (index: number) => Slot,
  ) {
    this.draft = patch.draft;
    this.isLines = is(slotAt(0).parent, "block") || is(old[0], "clause");
  }

  /** Keeps the items that are in both lists in the same order, and edits the gaps between them. */
  align(): boolean {
    const { old, now } = this;
    const positions = new Map(old.map((item, index) => [identityOf(item), index]));
    let [oldFrom, newFrom] = [0, 0];
    for (let index = 0; index <= now.length; index++) {
      const isEnd = index === now.length;
      const kept = isEnd ? old.length : (positions.get(identityOf(now[index])) ?? -1);
      if (kept < oldFrom) continue;
      if (!this.gap(oldFrom, kept, newFrom, index) || (!isEnd && !this.item(kept, index)))
        return false;
      [oldFrom, newFrom] = [kept + 1, index + 1];
    }
    return true;
  }

  /** Puts each new item in the place of the old one at its index. Comments follow their items. */
  reorder(indexes: readonly number[], within: Span): boolean {
    const { old, now } = this;
    for (const { start, end, text } of releaseComments(
      this.draft,
      old,
      indexes,
      now.length,
      within,
    ))
      this.patch.edit(start, end, text);
    return this.gap(0, old.length, 0, now.length);
  }

  item(oldIndex: number, index: number): boolean {
    const [old, now] = [this.old[oldIndex], this.now[index]];
    if (old === now) return true;
    // Only the whole call can be printed with its new keywords bare.
    if (isNode(old) && isKeywords(now)) return false;
    const isAlike = old instanceof Pair === now instanceof Pair;
    if (isAlike || !isNode(old)) return isAlike && this.patch.child(old, now, this.slotAt(index));
    if (keywordName(now) === null && !is(this.slotAt(index).parent, "map"))
      return this.patch.child(old, now, this.slotAt(index));
    return false;
  }

  private gap(oldFrom: number, oldTo: number, newFrom: number, newTo: number): boolean {
    for (; oldFrom < oldTo && newFrom < newTo; oldFrom++, newFrom++) {
      if (!this.item(oldFrom, newFrom)) return false;
    }
    if (oldFrom < oldTo) return this.remove(oldFrom, oldTo);
    return newFrom === newTo || this.insert(oldFrom, newFrom, newTo);
  }

  private remove(from: number, to: number): boolean {
    const { old, draft } = this;
    if (this.isLines) {
      const { start, end, text } = removeStatements(
        draft,
        old.slice(from, to),
        to === old.length,
        from === 0,
      );
      return this.patch.edit(start, end, text);
    }
    const isTail = to === old.length;
    const start = isTail ? outerEnd(old[from - 1]) : outerStart(old[from]);
    const end = isTail ? outerEnd(old[to - 1]) : outerStart(old[to]);
    return this.patch.edit(start, end, draft.markersFor(start, end, "above"));
  }

  private textOf(item: Quoted, slot: Slot, indent: string): string | null {
    const print = (tree: Quoted, at: Slot): string =>
      freshText(this.draft, tree, at, indent, NOTHING_DROPPED);
    if (is(item, "clause")) return null;
    if (isKeywords(item) && isNode(slot.parent) && CALLS.has(slot.parent.kind)) {
      const entries = item.map((entry, index) =>
        this.textOf(entry, { parent: item, index, outer: slot }, indent),
      );
      return entries.join(", ");
    }
    if (!(item instanceof Pair)) return print(item, slot);
    const part = (tree: Quoted, side: number): string =>
      print(tree, { parent: item, index: side, outer: slot });
    const name = isBareList(slot.parent) || is(slot.parent, "map") ? keywordName(item) : null;
    if (name !== null) return `${atomSpelling(name)}: ${part(item.right, 1)}`;
    return is(slot.parent, "map")
      ? `${part(item.left, 0)} => ${part(item.right, 1)}`
      : print(item, slot);
  }

  /** Adds new items before the old one at `at`, on lines of their own if its neighbour has one. */
  private insert(at: number, from: number, to: number): boolean {
    const { old, draft, isLines } = this;
    const neighbour = old[Math.max(at - 1, 0)];
    const start = outerStart(neighbour);
    const indent = draft.indentAt(start);
    const texts = this.now
      .slice(from, to)
      .map((item, n) => this.textOf(item, this.slotAt(from + n), indent));
    if (texts.includes(null)) return false;
    const space = isLines || startsItsLine(draft, start) ? draft.lineEnd + indent : " ";
    const separator = isLines ? space : `,${space}`;
    const text = texts.join(separator);
    const last = this.now[to - 1];
    // A new statement that asks for a blank line after it is set apart from what follows.
    const isApart = isLines && isNode(last) && !last.original && last.newlinesAfter > 1;
    if (isApart && at < old.length && startsItsLine(draft, outerStart(old[at]))) {
      const [first] = commentsAbove(draft, old[at], false);
      const top = draft.comments[first]?.start ?? outerStart(old[at]);
      return this.patch.edit(top, top, text + draft.lineEnd + separator);
    }
    if (at === 0) return this.patch.edit(start, start, text + separator);

    const end = outerEnd(neighbour);
    COMMENT_AFTER.lastIndex = end;
    const comment = space === " " ? null : COMMENT_AFTER.exec(draft.text);
    // The formatter sets a statement of several lines apart, and so does this.
    const blank = isLines && text.includes("\n") && texts.length === 1 ? draft.lineEnd : "";
    if (!comment) return this.patch.edit(end, end, blank + separator + text);
    // The neighbour keeps the comment at the end of its line.
    const lineEnd = end + comment[0].length;
    if (!isLines && comment[1] === "") this.patch.edit(end, end, ",");
    return this.patch.edit(lineEnd, lineEnd, blank + space + text + comment[1]);
  }
}

/** `now` is the children of `parent` from `offset` on. False if the parent has to be printed afresh. */
export function patchList(
  patch: Patch,
  old: readonly Quoted[],
  now: readonly Quoted[],
  parent: Quoted,
  offset: number,
  outer: Slot | null,
): boolean {
  const slotAt = (index: number): Slot => ({ parent, index: index + offset, outer });
  if (isNode(parent) && parent.flags & Flag.DoEnd) {
    const [oldSections, sections] = [old.at(-1) as Quoted[], now.at(-1)];
    if (!isBareList(sections) || sections.length !== oldSections.length) return false;
    if (!patch.child(oldSections, sections, slotAt(now.length - 1))) return false;
    [old, now] = [old.slice(0, -1), now.slice(0, -1)];
  }
  if (!hasKeywordsLast(now)) return false;
  const list = new ListPatch(patch, old, now, slotAt);
  const isText = (item: Quoted): boolean =>
    !isNode(item) && !isBareList(item) && !(item instanceof Pair);
  const within =
    !is(parent, "block") && !old.some(isText) && commentedHolder(patch.draft, slotAt(0));
  const indexes = within ? destinations(old, now) : [];
  if (within && isReordering(indexes)) return list.reorder(indexes, within);
  if (old.length === now.length && !is(parent, "block"))
    return now.every((_, index) => list.item(index, index));
  if (old.length === 0 || old.some(isText) || (now.length === 0 && !is(parent as Node, "block")))
    return false;
  return list.align();
}
