/**
 * Some expressions start on the line of what holds them, and break inside themselves:
 *
 *     totals = %{           rather than    totals =
 *       net: net                             %{net: net}
 *     }
 */
import {
  type Doc,
  type Layout,
  concat,
  forceBreak,
  group,
  nestIfBroken,
  optimisticGroup,
} from "../algebra/doc";
import { pessimisticGroup, spaceOrLine, ungroup } from "../algebra/doc";
import { followingGroup, optimisticMark, pessimisticMark } from "../algebra/older";
import { type Node, type Quoted, isNode } from "../quoted/node";
import { type Formatter, lineOf } from "./formatter";
import { isHeredoc } from "./strings";

function isSpreadOut(f: Formatter, node: Node): boolean {
  return f.wasBroken(node) || f.comments.hasBetween(lineOf(node), node.closingLine);
}

export function canHang(f: Formatter, quoted: Quoted): boolean {
  if (!isNode(quoted)) return false;
  switch (quoted.kind) {
    case "list":
    case "struct":
    case "fn":
    case "clauses":
    case "multiAlias":
      return true;
    case "map":
      return quoted.args.length > 0;
    case "tuple":
      return isSpreadOut(f, quoted);
    case "bitstring":
      return quoted.args.length > 0 && isSpreadOut(f, quoted);
    case "string":
    case "interpolatedString":
    case "sigil":
    case "charlist":
    case "interpolatedCharlist":
      return isHeredoc(quoted.spelling);
    default:
      return false;
  }
}

function markedAsHanging(f: Formatter, doc: Doc): Doc {
  return optimisticMark(doc, f.style.elixir.hangingBreaksForSuffix);
}

/** A last argument that hangs. */
export function hangingItem(f: Formatter, doc: Doc): Doc {
  return f.style.elixir.hangingGroups ? optimisticGroup(ungroup(doc)) : markedAsHanging(f, doc);
}

/** The keywords after a call's other arguments, which break by themselves first. They start with a break. */
export function hangingKeywords(f: Formatter, doc: Doc): Doc {
  return f.style.elixir.hangingGroups
    ? optimisticGroup(doc)
    : markedAsHanging(f, followingGroup(doc as Layout));
}

/** The group of the arguments that end in one of those two. */
export function groupWithHanging(f: Formatter, doc: Doc): Doc {
  return f.style.elixir.hangingGroups ? pessimisticGroup(doc) : pessimisticMark(group(doc));
}

/** Where the value after `key:` or `=` goes if it does not fit on their line. */
export const enum ValuePlace {
  Below,
  /** It starts on their line, and breaks inside itself. */
  Hanging,
  /** It goes below even if it fits. */
  AlwaysBelow,
}

/** `left`, then `sign`, then `value` on the same line or indented below. */
export function withValue(
  f: Formatter,
  left: Doc,
  sign: string,
  value: Doc,
  place: ValuePlace,
  indent: number,
): Doc {
  const hangs = place === ValuePlace.Hanging;
  const { hangingGroups } = f.style.elixir;
  let inner =
    hangs && hangingGroups
      ? optimisticGroup(value)
      : group(hangs ? markedAsHanging(f, value) : value);
  inner = nestIfBroken(concat(sign, spaceOrLine, inner), indent);
  if (place === ValuePlace.AlwaysBelow) inner = forceBreak(inner);
  if (hangs && !hangingGroups) return pessimisticMark(concat(group(left), group(inner)));
  return concat(group(left), hangs ? pessimisticGroup(inner) : group(inner));
}
