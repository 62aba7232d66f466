/** Makes an expression fit to stand as a statement whose value is not used. */
import { type CodeFile, type Quoted, build, is, isNode, isOperator } from "exfmt";
import { hasBlock } from "../../support/blocks";

/** The compiler knows that some functions of these have no effect, and warns if one is ignored. */
const INLINED =
  /^(Kernel|Atom|Bitwise|Float|Function|Integer|List|Map|Node|String|Tuple|:erlang|:lists|:maps|:math)$/;

/** `code`, or `_ = code` where the compiler could warn that its result is ignored. */
export function withValueIgnored(file: CodeFile, code: Quoted): Quoted {
  if (isOperator(code, "=") || hasBlock(code) || is(code, "anonymousCall")) return code;
  const isCall = is(code, "call") || is(code, "remoteCall") || isOperator(code, "|>");
  const isQuiet =
    isCall &&
    isNode(code) &&
    !code.meta.no_parens &&
    !INLINED.test(file.callAt(code)?.module ?? "");
  return isQuiet ? code : build.binary("=", build.variable("_"), code);
}
