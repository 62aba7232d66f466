/** The lists of statements, clauses and elements in a parsed tree, and where each lies in the source. */
import { closingOffset } from "../quoted/meta";
import { Flag, type Node, type Quoted, isNode } from "../quoted/node";
import { outerEnd } from "../quoted/positions/extent";
import type { Pair } from "../quoted/values";
import { childrenOf } from "../quoted/walking/rebuild";
import { isClauseList, statementsOf } from "./blocks";
import { elementsOf, updateIn } from "./containers";
import { isPairList } from "./keywords";
import type { Span } from "./written-text";

/** Its span is the room between the brackets or words around the items. */
export interface ItemList extends Span {
  readonly items: readonly Quoted[];
  /** What bounds the list: a clause's body and arguments without parentheses have no closer. */
  readonly kind: "closed" | "clauseBody" | "looseArguments";
}

const closed = (items: readonly Quoted[], { start, end }: Span): ItemList => {
  return { items, start, end, kind: "closed" };
};

/** Statements in parentheses count as one, as the parentheses lie between them and the body's ends. */
const itemsOfBody = (body: Quoted): readonly Quoted[] =>
  isNode(body) && body.flags & Flag.Closing ? [body] : statementsOf(body);

/** A body's own list and, if it has clauses, the list of each of their bodies. */
function listsOfBody(body: Quoted, span: Span): ItemList[] {
  if (!isClauseList(body)) return [closed(itemsOfBody(body), span)];
  const bodies = body.map(({ anchor, args }, index): ItemList => {
    const end = index + 1 < body.length ? body[index + 1].start : span.end;
    return { items: itemsOfBody(args[1]), start: anchor, end, kind: "clauseBody" };
  });
  return [closed(body, span), ...bodies];
}

function listsOfCall(call: Node): ItemList[] {
  let args = call.args as readonly Quoted[];
  const lists: ItemList[] = [];
  if (call.flags & Flag.DoEnd) {
    const sections = args.at(-1) as readonly Pair<Node>[];
    sections.forEach(({ left, right }, index) => {
      const end = sections[index + 1]?.left.start ?? call.end;
      lists.push(...listsOfBody(right, { start: left.start, end }));
    });
    args = args.slice(0, -1);
  }
  const last = args.at(-1);
  if (last === undefined) return lists;
  const items = isPairList(last) ? [...args.slice(0, -1), ...last] : args;
  const start = isNode(call.form as Quoted) ? outerEnd(call.form as Quoted) : call.start;
  if (call.flags & Flag.Closing) lists.push(closed(items, { start, end: closingOffset(call) }));
  else lists.push({ items, start, end: outerEnd(items), kind: "looseArguments" });
  return lists;
}

function listsOf(node: Node): ItemList[] {
  switch (node.kind) {
    case "call":
    case "remoteCall":
    case "anonymousCall":
    case "nestedCall":
    case "multiAlias":
      return listsOfCall(node);
    case "fn":
      return listsOfBody(node.args, node);
    case "clauses":
      return listsOfBody(node.args[0], node);
    case "block":
      return node.args.length > 1 && node.flags & Flag.Closing ? [closed(node.args, node)] : [];
    case "list":
      return [closed(node.args[0], node)];
    case "tuple":
      return [closed(elementsOf(node), node)];
    case "bitstring":
      return [closed(node.args, node)];
    case "map": {
      const update = updateIn(node);
      if (!update) return [closed(node.args, node)];
      return [closed(update.args[1] as readonly Quoted[], { start: update.anchor, end: node.end })];
    }
    default:
      return [];
  }
}

/** The lists around `offset`, innermost first. Code inside a string has none of its own. */
export function listsAround(root: Node, size: number, offset: number): ItemList[] {
  const holds = ({ start, end }: Span): boolean => start <= offset && offset < end;
  const found = [closed(itemsOfBody(root), { start: 0, end: size })];
  const pending: Quoted[] = [root];
  for (let quoted = pending.pop(); quoted !== undefined; quoted = pending.pop()) {
    if (isNode(quoted)) {
      if (quoted.spelling !== "" || !holds(quoted)) continue;
      found.push(...listsOf(quoted).filter(holds));
    }
    for (const child of childrenOf(quoted)) pending.push(child);
  }
  return found.reverse();
}
