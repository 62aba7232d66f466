/** Prefix operators, module attributes and captures. */
import { type Doc, concat, edgeText, nest } from "../algebra/doc";
import {
  type AttributeNode,
  type CaptureNode,
  type Quoted,
  type UnaryNode,
  is,
} from "../quoted/node";
import type { Atom } from "../quoted/values";
import { Omit, formatCall, formatReceiver } from "./calls";
import { formatExpression, formatTight } from "./expressions";
import { type Formatter, Place, operandPlace } from "./formatter";
import { functionSpelling } from "./literals";
import { formatNotIn } from "./operators";

/** A prefix operator and its operand, with no special spelling. */
export function formatPrefixed(
  f: Formatter,
  { form, args }: UnaryNode | AttributeNode,
  place: Place,
): Doc {
  const [operand] = args;
  const repeats = (form === "!" || form === "not") && is(operand, "unary") && operand.form === form;
  const format = repeats ? formatExpression : formatTight;
  return concat(form === "not" ? "not " : form, format(f, operand, operandPlace(place, true)));
}

export function formatUnary(f: Formatter, node: UnaryNode, place: Place): Doc {
  const [operand] = node.args;
  const isNotIn = node.form === "not" && is(operand, "binary") && operand.form === "in";
  return isNotIn ? formatNotIn(f, operand, place) : formatPrefixed(f, node, place);
}

export function formatAttribute(f: Formatter, node: AttributeNode, place: Place): Doc {
  const [operand] = node.args;
  if (is(operand, "call") && operand.args.length === 1) {
    return formatCall(f, f.text(`@${operand.form}`), operand, place, Omit.WherePossible, false);
  }
  if (is(operand, "alias") && operand.args.length > 1) {
    return concat("@(", formatExpression(f, operand, Place.Enclosed), ")");
  }
  return formatPrefixed(f, node, place);
}

/** `name/1` or `Mod.name/1`, with no spaces around the slash. */
function formatNameAndArity(f: Formatter, quoted: Quoted): Doc | null {
  if (!is(quoted, "binary") || quoted.form !== "/") return null;
  const [name, arity] = quoted.args;
  if (!is(arity, "integer")) return null;
  if (is(name, "variable")) return f.text(`${name.form}/${arity.args[0]}`);
  if (!is(name, "remoteCall") || name.args.length > 0) return null;
  const [receiver, remote] = name.form.args;
  const suffix = `.${functionSpelling(f, remote as Atom)}/${arity.args[0]}`;
  return concat(nest(formatReceiver(f, receiver), 1), f.text(suffix));
}

export function formatCapture(f: Formatter, { args: [body] }: CaptureNode, place: Place): Doc {
  const doc = formatNameAndArity(f, body) ?? formatTight(f, body, place);
  // Without the space, `& &1` would be `&&1`, and `& 1` would be `&1`.
  return concat(/[&\d]/.test(edgeText(doc, "start", 1)) ? "& " : "&", doc);
}
