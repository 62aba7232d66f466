/**
 * Lists, maps and tuples. A newline after the opening bracket keeps one item to a line. Otherwise
 * lists and maps are all on one line or all on their own, and tuples fill each line.
 */
import { type Doc, concat, group, nest, spaceOrLine, spaceOrLineIfFull } from "../algebra/doc";
import { farFlexBreak } from "../algebra/older";
import {
  type BinaryNode,
  type MapNode,
  type Node,
  type Quoted,
  type TupleNode,
  is,
  isBareList,
} from "../quoted/node";
import type { ElixirStyle } from "../styles/elixir";
import { bracketed, formatExpression, inParens, isInfix } from "./expressions";
import { type Formatter, Place, lineOf } from "./formatter";
import { Ending, type ItemRules, formatItems, joinItems } from "./items";
import type { Sequence } from "./sequence";

const FAR_SPACE_OR_LINE_IF_FULL = farFlexBreak(" ");

/** The space between items that fill each line. */
export function fillingSpace(style: ElixirStyle): Doc {
  return style.fillCountsTextAfter ? FAR_SPACE_OR_LINE_IF_FULL : spaceOrLineIfFull;
}

/** The rules for the items between the brackets of `node`. */
export function insideBrackets(node: Node): ItemRules {
  return {
    place: Place.Enclosed,
    after: lineOf(node),
    before: node.closingLine,
    isFirstFixed: false,
    ending: Ending.Plain,
  };
}

/** The items between the brackets of `node`, which break all together. */
export function formatContents(f: Formatter, node: Node, items: readonly Quoted[]): Doc {
  return joinItems(formatItems(f, items, insideBrackets(node)), f.wasBroken(node), spaceOrLine);
}

export function formatList(f: Formatter, node: Node, items: readonly Quoted[]): Doc {
  return bracketed("[", formatContents(f, node, items), "]");
}

/** The `|` of `%{map | key: value}`. */
export function updateIn(map: MapNode): BinaryNode | null {
  const first = map.args.length === 1 ? map.args[0] : null;
  return is(first, "binary") && first.form === "|" && isBareList(first.args[1]) ? first : null;
}

export function formatMap(f: Formatter, map: MapNode, name: Doc): Doc {
  const open = concat("%", name, "{");
  const update = updateIn(map);
  if (!update) return bracketed(open, formatContents(f, map, map.args), "}");
  const [base, entries] = update.args as readonly [Quoted, readonly Quoted[]];
  const baseDoc = formatExpression(f, base, Place.Enclosed);
  const changes = concat("| ", nest(formatContents(f, map, entries), 2));
  return bracketed(
    open,
    concat(isInfix(base) ? inParens(baseDoc) : baseDoc, spaceOrLine, changes),
    "}",
  );
}

/** Brackets whose items fill each line, aligned with the first. */
export function filled(
  f: Formatter,
  node: Node,
  open: string,
  items: Sequence,
  close: string,
): Doc {
  const contents = joinItems(items, f.wasBroken(node), fillingSpace(f.style.elixir));
  if (f.wasBroken(node) || items.hasComments) return bracketed(open, contents, close);
  return group(concat(nest(concat(open, contents), open.length), close));
}

export function elementsOf(tuple: TupleNode): readonly Quoted[] {
  return tuple.form === "{}" ? tuple.args : [tuple.args[0].left, tuple.args[0].right];
}

export function formatTuple(f: Formatter, tuple: TupleNode): Doc {
  return filled(f, tuple, "{", formatItems(f, elementsOf(tuple), insideBrackets(tuple)), "}");
}
