/** `<<a, b::size(8)-unit(2)>>`: segments fill each line, and specifiers have no spaces. */
import { type Doc, concat, edgeText } from "../algebra/doc";
import { type BinaryNode, type BitstringNode, type Quoted, is } from "../quoted/node";
import { filled, insideBrackets } from "./containers";
import { formatExpression, formatTight, inParens } from "./expressions";
import { type Formatter, Place } from "./formatter";
import { formatItems } from "./items";
import { formatWithLeft } from "./operators";

export function isSpecifierJoin(quoted: Quoted): quoted is BinaryNode {
  return is(quoted, "binary") && (quoted.form === "-" || quoted.form === "*");
}

function formatSpecifier(f: Formatter, specifier: Quoted, isFactor: boolean): Doc {
  if (!isSpecifierJoin(specifier)) return formatTight(f, specifier, Place.Enclosed);
  const { form, args } = specifier;
  const left = formatSpecifier(f, args[0], form === "*");
  const doc = concat(left, form, formatTight(f, args[1], Place.Enclosed));
  return isFactor && f.style.elixir.parensInSpecifierProduct ? inParens(doc) : doc;
}

/** Text that touches `<<` or `>>` must not run together with it into another operator. */
function keptApart(doc: Doc, touchesOpen: boolean, touchesClose: boolean): Doc {
  const runsTogether =
    (touchesOpen && /^(?:~|<<)/.test(edgeText(doc, "start", 2))) ||
    (touchesClose && edgeText(doc, "end", 2) === ">>");
  return runsTogether ? inParens(doc) : doc;
}

function formatSegment(
  f: Formatter,
  segment: Quoted,
  isFirst: boolean,
  isLast: boolean,
  isPattern: boolean,
): Doc {
  if (is(segment, "binary") && segment.form === "<-") {
    const pattern = formatSegment(f, segment.args[0], false, false, true);
    return keptApart(formatWithLeft(f, segment, pattern, Place.Enclosed), isFirst, isLast);
  }
  if (!is(segment, "binary") || segment.form !== "::") {
    return keptApart(formatExpression(f, segment, Place.Enclosed), isFirst, isLast);
  }
  const value = keptApart(formatExpression(f, segment.args[0], Place.Enclosed), isFirst, isPattern);
  const specifier = formatSpecifier(f, segment.args[1], false);
  return concat(value, "::", keptApart(specifier, isFirst && isLast, isLast));
}

export function formatBitstring(f: Formatter, node: BitstringNode): Doc {
  if (node.args.length === 0) return "<<>>";
  const segments = formatItems(f, node.args, insideBrackets(node), (_f, segment, _place, index) =>
    formatSegment(f, segment, index === 0, index === node.args.length - 1, false),
  );
  return filled(f, node, "<<", segments, ">>");
}
