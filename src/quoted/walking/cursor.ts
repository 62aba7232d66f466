/** A walk whose visitor knows where it is, and can replace, insert and remove. */
import { isBareAtom } from "../classify";
import { node, update } from "../building/construct";
import { unwrap } from "../equal";
import { type Value, toQuoted } from "../building/input";
import { type Kind, type NodeOfKind, type Quoted, is, isBareList, isNode } from "../node";
import { childrenOf, withChildren } from "./rebuild";
import { Pair } from "../values";

/** A place in a tree. It can edit only while it, or something below it, is being visited. */
export interface Cursor {
  /** What stands here. On the way up, it has the edits made below it. */
  readonly quoted: Quoted;
  /** `null` at the root. */
  readonly parent: Cursor | null;
  /** The place among the parent's children, before any edit. A form that is a node is child 0. */
  readonly index: number;
  /** The nearest node of this kind above the cursor. */
  closest<K extends Kind>(kind: K): NodeOfKind<K> | null;
  /** The walk does not go into the replacement, so it may hold what it replaces. */
  replace(replacement: Value): void;
  insertBefore(...siblings: Value[]): void;
  insertAfter(...siblings: Value[]): void;
  remove(): void;
  /** Leaves the children unvisited. */
  skip(): void;
}

export interface CursorVisitor {
  readonly enter?: (cursor: Cursor) => void;
  readonly leave?: (cursor: Cursor) => void;
}

const OPEN_ENDED_KINDS = new Set(
  "call remoteCall anonymousCall nestedCall multiAlias block map bitstring fn".split(" "),
);

class WalkCursor implements Cursor {
  /** The children as they were when the walk went in. */
  children: readonly Quoted[] = [];
  /** What the children visited so far have become; `null` while that is what they were. */
  results: Quoted[] | null = null;
  next = 0;
  /** Replaced or removed, which ends the walk below it. */
  isSettled = false;
  isLeft = false;
  private visited = 0;
  private isRemoved = false;
  private before: readonly Quoted[] = [];
  private after: readonly Quoted[] = [];

  constructor(
    public quoted: Quoted,
    readonly parent: WalkCursor | null,
    readonly index: number,
  ) {}

  closest<K extends Kind>(kind: K): NodeOfKind<K> | null {
    for (let place = this.parent; place; place = place.parent) {
      if (is(place.quoted, kind)) return place.quoted;
    }
    return null;
  }

  replace(replacement: Value): void {
    this.checkOpen();
    this.quoted = toQuoted(replacement);
    this.isSettled = true;
  }

  insertBefore(...siblings: Value[]): void {
    this.checkResizable();
    this.before = [...this.before, ...siblings.map(toQuoted)];
  }

  insertAfter(...siblings: Value[]): void {
    this.checkResizable();
    this.after = [...this.after, ...siblings.map(toQuoted)];
  }

  remove(): void {
    this.checkResizable();
    this.isRemoved = this.isSettled = true;
  }

  skip(): void {
    this.next = Infinity;
  }

  /** Takes in the edits of the children. */
  rejoin(): void {
    if (this.isSettled || !this.results) return;
    const children = this.results.concat(this.children.slice(this.visited));
    this.quoted = regrown(this.quoted, children);
  }

  accept(child: WalkCursor): void {
    const outcome = child.outcome();
    const isSame = outcome.length === 1 && outcome[0] === this.children[child.index];
    this.visited = child.index + 1;
    if (!isSame) this.results ??= this.children.slice(0, child.index);
    if (this.results) for (const item of outcome) this.results.push(item);
  }

  /** What goes in this place. A body stays one expression, as a block if it has to. */
  outcome(): readonly Quoted[] {
    const items = [...this.before, ...(this.isRemoved ? [] : [this.quoted]), ...this.after];
    return items.length !== 1 && this.isBody() ? [node("__block__", {}, items)] : items;
  }

  private isBody(): boolean {
    const holder = this.parent?.quoted;
    if (holder === undefined) return true;
    if (is(holder, "clause")) return this.index === 1;
    if (!(holder instanceof Pair) || this.index !== 1) return false;
    const list = this.parent?.parent;
    const call = list?.parent;
    const isLast = call != null && list?.index === call.children.length - 1;
    return isLast && isNode(call.quoted) && startsWithDo(list.quoted);
  }

  private checkOpen(): void {
    if (this.isLeft) throw new Error("The walk has left this cursor, so it can no longer edit.");
  }

  private checkResizable(): void {
    this.checkOpen();
    if (this.isBody()) return;
    const { quoted: holder, parent: outer } = this.parent as WalkCursor;
    const isCallee = isNode(holder) && typeof holder.form !== "string" && this.index === 0;
    const isOpenEnded = isNode(holder)
      ? holder.form === "{}" || OPEN_ENDED_KINDS.has(holder.kind)
      : isBareList(holder) || isTuplePair(outer?.quoted);
    if (!isOpenEnded || isCallee) {
      const kind = isNode(holder) ? `a node of kind "${holder.kind}"` : "a pair";
      throw new TypeError(`This part of ${kind} can be replaced, but nothing added or removed.`);
    }
  }
}

function isTuplePair(holder: Quoted | undefined): boolean {
  return is(holder, "tuple") && holder.form === "__block__";
}

function startsWithDo(list: Quoted): boolean {
  const key = isBareList(list) && list[0] instanceof Pair ? unwrap(list[0].left) : undefined;
  return isBareAtom(key, "do");
}

/** `quoted` with these children, which may be more or fewer than it had. */
function regrown(quoted: Quoted, children: readonly Quoted[]): Quoted {
  if (quoted instanceof Pair && children.length !== 2) return node("{}", {}, children);
  // With its last clause gone, a section is empty; it does not hold the list `[]`.
  if (isBareList(quoted) && is(quoted[0], "clause") && children.length === 0) {
    return node("__block__", {}, []);
  }
  const [first] = children;
  if (isTuplePair(quoted) && is(first, "tuple") && first.form === "{}") {
    return update(quoted as NodeOfKind<"tuple">, { form: "{}", args: first.args });
  }
  if (is(quoted, "fn") && children.length === 0) {
    throw new TypeError("An `fn` needs at least one clause.");
  }
  return withChildren(quoted, children);
}

/** Visits what `prewalk` visits, and returns the edited tree. A function is an `enter` visitor. */
export function traverse(
  tree: Quoted,
  visitor: CursorVisitor | ((cursor: Cursor) => void),
): Quoted {
  const { enter, leave }: CursorVisitor =
    typeof visitor === "function" ? { enter: visitor } : visitor;
  const open = (quoted: Quoted, parent: WalkCursor | null, index: number): WalkCursor => {
    const place = new WalkCursor(quoted, parent, index);
    place.children = childrenOf(quoted);
    enter?.(place);
    return place;
  };

  for (let place = open(tree, null, 0); ;) {
    if (!place.isSettled && place.next < place.children.length) {
      const index = place.next++;
      place = open(place.children[index], place, index);
      continue;
    }
    place.rejoin();
    if (!place.isSettled) leave?.(place);
    place.isLeft = true;
    if (!place.parent) return place.outcome()[0];
    place.parent.accept(place);
    place = place.parent;
  }
}
