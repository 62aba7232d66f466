/** Merges two filters in a row into one, whose test is both of theirs. */
import { type CodeFile, type Quoted, build, is, isOperator, node, postwalk } from "exfmt";
import {
  bindsVariables,
  integerOf,
  nodesIn,
  unusedName,
  variableName,
} from "../../../support/shapes";
import { fixOrReport } from "../../support/fix";
import { chainedCalls } from "./fusions";

export const MERGED_FILTER_CAUTION =
  "Both tests now run on one element before either runs on the next, which matters if they have " +
  "side effects.";

/** The name in `fn name -> body end`, for an `fn` whose body can be one side of an operator. */
function parameterOf(test: Quoted): string | null {
  if (!is(test, "fn") || test.args.length !== 1) return null;
  const [patterns, body] = test.args[0].args;
  const isExpression = !is(body, "block") && !bindsVariables(body);
  const name = patterns.length === 1 && isExpression ? variableName(patterns[0]) : null;
  return name?.startsWith("_") ? null : name;
}

/** `test` applied to the variable `name`, or `null` if it cannot be written as an expression. */
function applied(test: Quoted, name: string): Quoted | null {
  const element = build.variable(name);
  if (is(test, "variable")) return build.anonymousCall(test, [element]);
  if (is(test, "fn")) {
    const parameter = parameterOf(test);
    const [, body] = test.args[0].args;
    if (parameter === null) return null;
    if (parameter === name) return body;
    // `@name`, `&name/1` and `|> name` look like the variable and must keep their spelling.
    const isAmbiguous = nodesIn(body).some(
      (each) =>
        ["attribute", "sigil"].includes(each.kind) || each.form === "/" || each.form === "|>",
    );
    return isAmbiguous
      ? null
      : postwalk(body, (each) => (variableName(each) === parameter ? element : each));
  }
  if (!is(test, "capture")) return null;
  const [body] = test.args;
  if (nodesIn(body).some((each) => each.kind === "captureArgument"))
    return postwalk(body, (each) => (is(each, "captureArgument") ? element : each));
  const callee = isOperator(body, "/") && integerOf(body.args[1]) === 1 ? body.args[0] : null;
  const isName = is(callee, "variable") || is(callee, "remoteCall");
  return isName ? node(callee.form, { closing: {} }, [element]) : null;
}

/** Merges each two calls of `target` in a row, joining their tests with `operator`. */
export function mergeFilters(file: CodeFile, target: string, operator: "&&" | "||"): void {
  for (const { inner, outer } of chainedCalls(file, target, target)) {
    if (inner.args.length !== 2 || outer.args.length !== 2) continue;
    const tests = [inner.args[1], outer.args[1]];
    const own = parameterOf(tests[0]) ?? parameterOf(tests[1]) ?? "item";
    const others = tests.filter((test) => parameterOf(test) !== own);
    const name = unusedName(own, others) === own ? own : unusedName(own, tests);
    const [left, right] = tests.map((test) => applied(test, name));
    if (left === null || right === null) {
      file.report(outer, "one of the tests is not a function of one plain expression");
      continue;
    }
    const both = build.fn([
      build.clause([build.variable(name)], build.binary(operator, left, right)),
    ]);
    fixOrReport(file, outer.node, () => file.retarget(outer, target, [inner.args[0], both]));
  }
}
