import { type CodeFile, type Node, type Quoted, isOperator } from "exfmt";
import { build, is, isNode, postwalk, quote, update } from "exfmt";
import { ancestorsOf, bindsVariables, integerOf, mentions } from "../support/shapes";
import { nodesIn, unusedName, variableName, withUsualParens } from "../support/shapes";
import { deprecation } from "./deprecation";

/** The parameter's name and the body of `fn name -> body end`. */
function simpleFunction(code: Quoted): { name: string; body: Quoted } | null {
  if (!is(code, "fn") || code.args.length !== 1) return null;
  const [parameters, body] = code.args[0].args;
  const name = parameters.length === 1 ? variableName(parameters[0]) : null;
  return name === null ? null : { name, body };
}

function substituted(body: Quoted, isParameter: (code: Quoted) => boolean, name: string): Quoted {
  return postwalk(body, (code) => (isParameter(code) ? build.variable(name) : undefined));
}

/** What calling `callback` with the variable `name` comes to, or `null` if it cannot be told. */
function applied(callback: Quoted, name: string): Quoted | null {
  const item = build.variable(name);
  if (variableName(callback) !== null) return build.anonymousCall(callback, [item]);
  const simple = simpleFunction(callback);
  if (simple) {
    if (simple.name === name || simple.name === "_") return simple.body;
    // A variable's name is part of what these give.
    const showsNames = nodesIn(simple.body).some(
      ({ form }) => form === "binding" || form === "quote",
    );
    if (showsNames) return null;
    return substituted(simple.body, (code) => variableName(code) === simple.name, name);
  }
  if (!is(callback, "capture")) return null;
  const [body] = callback.args;
  if (nodesIn(body).some((node) => node.kind === "captureArgument"))
    return substituted(body, (code) => is(code, "captureArgument"), name);
  if (!isOperator(body, "/") || integerOf(body.args[1]) !== 1 || !isNode(body.args[0])) return null;
  return update(body.args[0], { meta: { closing: {} }, args: [item] });
}

/** A name for the item that hides no variable which either callback reads. */
function itemName(callbacks: readonly Quoted[]): string {
  const fits = (name: string): boolean =>
    !name.startsWith("_") &&
    callbacks.every((each) => simpleFunction(each)?.name === name || !mentions(each, name));
  const given = callbacks.flatMap((each) => simpleFunction(each)?.name ?? []);
  return given.find(fits) ?? unusedName("item", callbacks);
}

function comprehension(file: CodeFile, at: Node, args: readonly Quoted[]): Quoted | null {
  const [items, filter, mapper] = args;
  if (bindsVariables(items) || ancestorsOf(file, at).some((above) => above.kind === "capture"))
    return null;
  const name = itemName([filter, mapper]);
  const [test, result] = [applied(filter, name), applied(mapper, name)];
  if (test === null || result === null || is(test, "block") || bindsVariables(test)) return null;
  // `for` would take a list of keywords for its options.
  if (is(test, "list")) return null;
  const item = build.variable(mentions([test, result], name) ? name : "_");
  if (!is(result, "block") && !file.textOf(mapper).includes("\n"))
    return quote`for(${item} <- ${items}, ${test}, do: ${result})`;
  return quote`for ${item} <- ${items}, ${test} do
    ${result}
  end`;
}

export default deprecation({
  name: "Enum.filter_map",
  description: "Turns Enum.filter_map/3 into `for`",
  reason:
    "`for` tests and maps each item in turn, as filter_map did; Enum.filter and then Enum.map " +
    "would reorder side effects. A callback with a pattern is reported, because `for` skips an " +
    "item that does not match, where the callback raised.",
  words: ["filter_map"],
  examples: [
    {
      before: "Enum.filter_map(1..4, fn n -> n > 2 end, &(&1 * 2))\n",
      after: "for n <- 1..4, n > 2, do: n * 2\n",
    },
    {
      before: 'item = "#"\nEnum.filter_map([1, :a], &is_integer/1, &"#{item}#{&1}")\n',
      after: 'item = "#"\nfor item2 <- [1, :a], is_integer(item2), do: "#{item}#{item2}"\n',
    },
    {
      before: "Enum.filter_map(pairs, fn {_, v} -> v end, &elem(&1, 0))\n",
      after: "Enum.filter_map(pairs, fn {_, v} -> v end, &elem(&1, 0))\n",
      reports: 1,
    },
  ],
  run(file) {
    for (const call of file.calls("Enum.filter_map/3")) {
      const tree = call.args && comprehension(file, call.node, call.args);
      if (tree) file.replace(call, withUsualParens(file, call.node, tree));
      else file.report(call, "use `for item <- items, filter.(item), do: mapper.(item)`");
    }
  },
});
