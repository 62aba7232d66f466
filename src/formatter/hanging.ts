/**
 * Some expressions start on the line of what holds them, and break inside themselves:
 *
 *     totals = %{           rather than    totals =
 *       net: net                             %{net: net}
 *     }
 */
import { type Doc, concat, group, nestIfBroken, optimisticGroup } from "../algebra/doc";
import { pessimisticGroup, spaceOrLine } from "../algebra/doc";
import { type Node, type Quoted, is, isNode } from "../quoted/node";
import { Pair } from "../quoted/values";
import { type Formatter, lineOf } from "./formatter";
import { isHeredoc } from "./strings";

function isSpreadOut(f: Formatter, node: Node): boolean {
  return f.wasBroken(node) || f.comments.hasBetween(lineOf(node), node.closingLine);
}

export function canHang(f: Formatter, quoted: Quoted): boolean {
  if (!isNode(quoted)) {
    return quoted instanceof Pair && is(quoted.left, "atom") && canHang(f, quoted.right);
  }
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

/** The value after `key:` or `=`: on the same line if it fits or can hang, or else indented. */
export function valueAfter(lead: string, value: Doc, hangs: boolean, indent: number): Doc {
  const inner = hangs ? optimisticGroup(value) : group(value);
  const indented = nestIfBroken(concat(lead, spaceOrLine, inner), indent);
  return hangs ? pessimisticGroup(indented) : group(indented);
}
