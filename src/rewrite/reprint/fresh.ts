/**
 * Prints a tree that is partly new. Each node that survives from the source is printed as a
 * stand-in name, and its own text is then pasted over that.
 *
 *     Enum.take(«xs |> f()», «n»)    =>    Enum.take(x0_______, x1_)    =>    Enum.take(xs |> f(), n)
 */
import { print } from "../../formatter/print";
import { node, updateMeta } from "../../quoted/building/construct";
import { Flag, type Node, type Quoted, is, isBareList, isNode } from "../../quoted/node";
import { isParenless } from "../../quoted/parenless";
import { normalize } from "../../normalizer/normalize";
import { rebuild } from "../../quoted/walking/rebuild";
import { Pair } from "../../quoted/values";
import { flattened } from "../changes";
import type { Span } from "../parts";
import { type Draft, MARKER, spaceBetween } from "./draft";
import { withMarkers } from "./dropped-comments";
import { reindent } from "./indent";
import { type Slot, isBody, needsParens } from "./parens";
import { hasOwnText, patchedText } from "./patch";
import { isOperator, moduleName } from "../../quoted/guards";

/** A stand-in for a clause or for several lines is written twice, to take their shape. */
const STAND_IN = /(exfmt_(\d+)_+)(?:\s+(?:->\s+)?\1\b)?/g;
const WIDEST_STAND_IN = 200;
/** Stands for a new line until the space before it can be taken away. It is not a character. */
const LINE_BREAK = "\ufdd1";
const LINE_BREAKS = / ?\ufdd1/g;

const isCommented = (text: string): boolean => text.search(MARKER) === 0;

interface Survivor {
  readonly node: Node;
  readonly origin: Node;
  readonly text: string;
  hasParens: boolean;
}

/** Whether the parent's syntax needs to see `child` itself, not a name in its place. */
function isStructural(
  child: Node,
  parent: Quoted | null,
  index: number,
  outer: Quoted | undefined,
): boolean {
  if (child.kind === "dot" || child.kind === "guard" || child.flags & Flag.KeywordFormat)
    return true;
  if (parent instanceof Pair) return index === 0 && child.kind === "atom";
  if (isBareList(parent)) return isOperator(child, "when") && is(outer, "clause");
  if (!isNode(parent)) return false;
  if (parent.kind === "map") return isOperator(child, "|");
  return parent.kind === "attribute" || (parent.kind === "struct" && index === 1);
}

/** Calls `enter` with each child's slot. */
function withSlots(
  tree: Quoted,
  slot: Slot | null,
  enter: (child: Quoted, slot: Slot | null) => Quoted,
): Quoted {
  const open: (Slot | null)[] = [];
  return rebuild(
    tree,
    (child, parent, index) => {
      const own = parent === null ? slot : { parent, index, outer: open[open.length - 1] };
      open.push(own);
      return enter(child, own);
    },
    (child) => (open.pop(), child),
  );
}

function standIn({ node: survivor, text }: Survivor, number: number, slot: Slot | null): Node {
  const width = Math.min(text.includes("\n") ? text.indexOf("\n") : text.length, WIDEST_STAND_IN);
  const { newlinesAfter } = survivor;
  const meta = { end_of_expression: { newlines: newlinesAfter } };
  const name = node(`exfmt_${number}_`.padEnd(width, "_"), meta, null);
  if (survivor.kind === "clause") return node("->", {}, [[name], name]);
  const needsOwnLines =
    text.includes("\n") && slot !== null && is(slot.parent, "clause") && isBody(slot);
  return needsOwnLines ? node("__block__", {}, [node(name.form, {}, null), name]) : name;
}

/** The formatter gives such a call parentheses, so it needs no more of them around it. */
function withParens(tree: Quoted): Quoted {
  const isBare = is(tree, "call") && !(tree.flags & (Flag.Closing | Flag.DoEnd));
  return isBare && !isParenless({}, tree.form, tree.args.length)
    ? updateMeta(tree, { closing: {} })
    : tree;
}

/** `text` of `tree` in parentheses. Several lines of statements are indented between them. */
function enclosed(tree: Node, text: string, indent: string, lineEnd: string): string {
  if (tree.kind !== "block" || !text.includes("\n")) return `(${text})`;
  const inner = `${indent}  `;
  return `(${lineEnd}${inner}${reindent(text, indent, inner)}${lineEnd}${indent})`;
}

/** A module's name is printed anew when it changes, and still stands where it stood for comments. */
function survivingText(draft: Draft, origin: Node, now: Node, slot: Slot | null): string | null {
  const isRenamed = now !== origin && now.kind === "alias" && !isNode(now.args[0]);
  return isRenamed ? moduleName(now) : patchedText(draft, origin, now, slot);
}

/**
 * The text of `tree` for `slot`, on a line that is indented by `indent`. It takes the place of
 * `dropped`, and takes along the comments there. `isEnclosed` if parentheses are there already.
 */
export function freshText(
  draft: Draft,
  tree: Quoted,
  slot: Slot | null,
  indent: string,
  dropped: Span,
  isEnclosed = false,
): string {
  const survivors: Survivor[] = [];
  const standIns = new Map<string, Survivor>();
  const skeleton = withSlots(tree, slot, (child, own) => {
    const origin = draft.originOf(child);
    if (!origin || !isNode(child) || !hasOwnText(draft, origin)) return child;
    if (child !== tree && own && isStructural(child, own.parent, own.index, own.outer?.parent))
      return child;
    const text =
      origin.flags & Flag.KeywordFormat ? null : survivingText(draft, origin, child, own);
    if (text === null) return child;
    const survivor = { node: child, origin, text, hasParens: false };
    const stand = standIn(survivor, survivors.push(survivor) - 1, child === tree ? null : own);
    if (stand.kind === "variable") standIns.set(stand.form, survivor);
    return stand;
  });

  // Among arguments or operands a call needs its parentheses anyway.
  const localsWithoutParens = isBody(slot) ? draft.code.localsWithoutParens : undefined;
  const whole = rebuild(skeleton, null, flattened);
  const normal = normalize(isBody(slot) ? whole : withParens(whole), { localsWithoutParens });
  const rootSlot = isEnclosed ? null : slot;
  withSlots(normal, rootSlot, (child, own) => {
    const survivor = is(child, "variable") ? standIns.get(child.form) : undefined;
    if (survivor) survivor.hasParens = needsParens(survivor.node, own);
    return child;
  });
  const lineLength = draft.willBeFormatted
    ? Infinity
    : Math.max(draft.code.lineLength - indent.length, 40);
  let printed = print(normal, { lineLength, localsWithoutParens });
  if (needsParens(normal, rootSlot)) printed = enclosed(normal, printed, "", "\n");
  printed = reindent(printed, "", indent);
  if (draft.lineEnd !== "\n") printed = printed.replaceAll("\n", draft.lineEnd);

  const texts = survivors.map(
    ({ node: tree, origin, text, hasParens }) =>
      draft.carriedMarkers(origin) +
      (hasParens ? enclosed(tree, text, draft.indentAt(origin.start), draft.lineEnd) : text),
  );
  const unattached = withMarkers(
    draft,
    survivors.map(({ origin }) => origin),
    texts,
    dropped,
  );
  const hasCommentedPeers = texts.filter(isCommented).length > 1;
  const pasted = printed.replace(STAND_IN, (_match, _name, number: string, offset: number) => {
    const lineStart = printed.lastIndexOf("\n", offset) + 1;
    const to =
      lineStart === 0 ? indent : (/^[ \t]*/.exec(printed.slice(lineStart, offset)) as string[])[0];
    const from = draft.indentAt(survivors[Number(number)].origin.start);
    const before = printed.slice(Math.max(offset - 2, 0), offset);
    const own = texts[Number(number)];
    // An argument or an element gets a line of its own, for its comments to stand above.
    if (hasCommentedPeers && isCommented(own) && /(?:[([{]|, )$/.test(before))
      return `${LINE_BREAK}${to}  ${reindent(own, from, `${to}  `)}`;
    const text = reindent(own, from, to);
    return spaceBetween(before, text) + text;
  });
  return unattached + pasted.replace(LINE_BREAKS, draft.lineEnd);
}
