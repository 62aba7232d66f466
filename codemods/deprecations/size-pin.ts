import { type CodeFile, type Node, type Quoted, build, is, isCall, isOperator } from "exfmt";
import { contains, nodesIn, variableName } from "../support/shapes";
import { CATEGORIES, deprecation, isAvailable } from "./deprecation";

const isPin = (node: Node): boolean => node.kind === "unary" && node.form === "^";

/** The expressions that give a segment its size: `size(n)`, or the `n` of `n*8`. */
function sizesIn(specifier: Quoted): Quoted[] {
  return nodesIn(specifier, (node) => !isOperator(node, "-")).flatMap((part) =>
    isCall(part, "size", 1) || isOperator(part, "*") ? [part.args[0]] : [],
  );
}

function variablesRead(size: Quoted): Node[] {
  const isOpaque = (node: Node): boolean =>
    isPin(node) || node.kind === "attribute" || isCall(node, "unquote") || isCall(node, "var!");
  return nodesIn(size, isOpaque).filter((node) => (variableName(node) ?? "_") !== "_");
}

/** The values of the segments before `segment`, also through nested bitstrings and `<>`. */
function earlierValues(file: CodeFile, segment: Node): Node[] {
  const isPart = (node: Node | null): boolean =>
    is(node, "bitstring") || isOperator(node, "::") || isOperator(node, "<>");
  let whole = segment;
  for (let above = file.parent(whole); above; above = file.parent(whole)) {
    if (!isPart(above) && !(isOperator(above, "<-") && is(file.parent(above), "bitstring"))) break;
    whole = above;
  }
  const specifiers = new Set(
    nodesIn(whole).flatMap((n) => (isOperator(n, "::") ? [n.args[1]] : [])),
  );
  const nodes = nodesIn(whole, (node) => isPin(node) || specifiers.has(node));
  return nodes
    .slice(0, nodes.indexOf(segment))
    .filter((node) => !specifiers.has(node) && !contains(node, segment));
}

export default deprecation({
  name: "size-pin",
  category: CATEGORIES.syntax,
  description: "Turns `size(n)` in a pattern into `size(^n)`",
  reason:
    "A size that is bound outside the pattern needs a pin. One that an earlier segment binds " +
    "must not have it.",
  words: ["<<"],
  examples: [
    {
      before: 'n = 2\n<<head::binary-size(n), _::binary>> = "cart"\nhead\n',
      after: 'n = 2\n<<head::binary-size(^n), _::binary>> = "cart"\nhead\n',
    },
    {
      before: 'pad = 1\nfor <<n, text::binary-size(n + pad) <- <<1, "ab">> >>, do: text\n',
      after: 'pad = 1\nfor <<n, text::binary-size(n + ^pad) <- <<1, "ab">> >>, do: text\n',
    },
  ],
  run(file) {
    for (const segment of file.nodes("binary")) {
      if (segment.form !== "::" || !file.context(segment).inPattern) continue;
      const variables = sizesIn(segment.args[1]).flatMap(variablesRead);
      const earlier = variables.length > 0 ? earlierValues(file, segment) : [];
      for (const variable of variables) {
        if (earlier.some((node) => variableName(node) === variable.form)) continue;
        if (earlier.some((node) => node.kind === "call"))
          file.report(variable, "use size(^n), unless the macro in an earlier segment binds it");
        else if (isAvailable(file, variable, "size(^n)", "1.15"))
          file.replace(variable, build.unary("^", variable));
      }
    }
  },
});
