/** Sends each kind of node to the file that formats it. */
import { type Doc, concat, group, nest, nestIfBroken, nothingOrLine } from "../algebra/doc";
import {
  NO_LINE,
  type Node,
  type Quoted,
  is,
  isBareList,
  isForcedParens,
  isNode,
} from "../quoted/node";
import { Pair } from "../quoted/values";
import { formatBitstring } from "./bitstrings";
import { formatNestedBlock, isClauseList } from "./blocks";
import { formatLocalCall, formatPostfixChain } from "./calls";
import { formatFn, formatParenClauses } from "./clauses";
import { formatList, formatMap, formatTuple } from "./containers";
import { type Formatter, Place, isLoose } from "./formatter";
import { formatBareList, formatPair } from "./keywords";
import { formatAlias, formatAtom, formatFloat, formatInteger } from "./literals";
import { formatBinary, formatSteppedRange } from "./operators";
import { formatAttribute, formatCapture, formatUnary } from "./prefixes";
import { formatCharlist, formatInterpolatedAtom, formatSigil, formatString } from "./strings";

export function formatExpression(f: Formatter, quoted: Quoted, place: Place): Doc {
  if (!isNode(quoted)) {
    if (quoted instanceof Pair) return formatPair(f, quoted, place);
    if (isClauseList(quoted)) return formatParenClauses(f, quoted, NO_LINE, 0);
    if (isBareList(quoted)) return formatBareList(f, quoted, place);
    throw new TypeError("The tree has a bare literal in it; normalize it first.");
  }
  const node: Node = quoted;
  const written = f.written?.expression(node);
  if (written !== undefined) return written;
  // Roughly by how common they are, as V8 tries the cases in order.
  switch (node.kind) {
    case "variable":
      return f.text(node.form);
    case "atom":
      return formatAtom(f, node);
    case "call":
    case "guard":
    case "clause":
      return formatLocalCall(f, node, place);
    case "remoteCall":
    case "access":
    case "anonymousCall":
    case "nestedCall":
    case "multiAlias":
      return formatPostfixChain(f, node, place);
    case "alias":
      return formatAlias(f, node, place);
    case "string":
    case "interpolatedString":
      return formatString(f, node);
    case "binary":
      return formatBinary(f, node, place, f.operandIndent);
    case "list":
      return formatList(f, node, node.args[0]);
    case "tuple":
      return formatTuple(f, node);
    case "integer":
      return formatInteger(node);
    case "map":
      return formatMap(f, node, "");
    case "struct":
      return formatMap(f, node.args[1], formatExpression(f, node.args[0], Place.Enclosed));
    case "attribute":
      return formatAttribute(f, node, place);
    case "fn":
      return formatFn(f, node);
    case "unary":
      return formatUnary(f, node, place);
    case "capture":
      return formatCapture(f, node, place);
    case "captureArgument":
      return `&${node.args[0]}`;
    case "sigil":
      return formatSigil(f, node);
    case "float":
      return formatFloat(node);
    case "block":
      return formatNestedBlock(f, node, place);
    case "bitstring":
      return formatBitstring(f, node);
    case "clauses":
      return formatParenClauses(f, node.args[0], NO_LINE, 0);
    case "charlist":
    case "interpolatedCharlist":
      return formatCharlist(f, node);
    case "interpolatedAtom":
      return formatInterpolatedAtom(f, node, ':"', '"');
    case "steppedRange":
      return formatSteppedRange(f, node, place);
    case "nullary":
      return node.form === ".." && isLoose(place) ? "(..)" : node.form;
    case "dot":
      throw new TypeError("A dot can only be the form of a call.");
  }
}

export function inParens(doc: Doc): Doc {
  return concat("(", nest(doc, "cursor"), ")");
}

/** Contents between brackets: all on one line, or indented on lines of their own. */
export function bracketed(open: Doc, contents: Doc, close: string): Doc {
  if (contents === "") return concat(open, close);
  return group(
    concat(nestIfBroken(concat(open, nothingOrLine, contents), 2), nothingOrLine, close),
  );
}

export function isInfix(quoted: Quoted): boolean {
  return is(quoted, "binary") || is(quoted, "steppedRange");
}

/** Whether `quoted` could lose part of itself to a tighter operator. `@name` and `&1` cannot. */
export function isOperation(quoted: Quoted): boolean {
  while (is(quoted, "block") && quoted.args.length === 1) {
    if (isForcedParens(quoted)) return false;
    quoted = quoted.args[0];
  }
  if (!isNode(quoted)) return false;
  if (quoted.kind === "attribute") return !is(quoted.args[0], "variable");
  return quoted.kind === "unary" || quoted.kind === "capture" || isInfix(quoted);
}

/** An expression where an operator would need parentheses. */
export function formatTight(f: Formatter, quoted: Quoted, place: Place): Doc {
  const doc = formatExpression(f, quoted, place);
  return isOperation(quoted) && !f.isWritten(quoted) ? inParens(doc) : doc;
}
