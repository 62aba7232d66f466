import { type Quoted, atomName, defineCodemod, is, isOperator } from "exfmt";
import { variableName } from "../../support/shapes";
import { calledName } from "../support/find";
import { fixBranching, ifFix } from "./support/branches";

const BOOLEAN_OPERATORS = new Set("== != === !== < > <= >= =~ in ! not".split(" "));

/** Whether `value` is a boolean by its operator, or by the custom of naming predicates. */
function isBoolean(value: Quoted): boolean {
  if (isOperator(value, "|>") || isOperator(value, "and") || isOperator(value, "or"))
    return isBoolean(value.args[1]);
  if (is(value, "binary") || is(value, "unary")) return BOOLEAN_OPERATORS.has(value.form);
  return /^is_|\?$/.test(calledName(value) ?? variableName(value) ?? "");
}

export default defineCodemod({
  name: "case-to-if",
  description: "Turns a `case` on `true` and `false` into `if`",
  reason: "With `_` for `false`, the value must look like a boolean, or the `case` is left.",
  category: "Control flow",
  groups: ["idioms"],
  safety: "review",
  caution: "`case` raised for a value that is not a boolean, and `if` takes a branch.",
  words: ["true"],
  examples: [
    {
      before: "case paid do\n  false -> remind()\n  true -> ship()\nend",
      after: "if paid do\n  ship()\nelse\n  remind()\nend",
    },
    {
      before: "case options[:log] do\n  true -> :all\n  _ -> :some\nend",
      after: "case options[:log] do\n  true -> :all\n  _ -> :some\nend",
      reports: 1,
    },
  ],
  run(file) {
    fixBranching(file, "case", (node, branches) => {
      if (branches.length !== 2) return null;
      const [value] = node.args;
      const [first, second] = branches.map(({ body }) => body);
      const heads = branches.map(({ head }) =>
        variableName(head) === "_" ? "_" : `:${atomName(head)}`,
      );
      switch (heads.join()) {
        case ":true,:false":
          return ifFix(file, node, value, first, second);
        case ":false,:true":
          return ifFix(file, node, value, second, first);
        case ":true,_":
          return isBoolean(value)
            ? ifFix(file, node, value, first, second)
            : "`if` would take the first branch for any truthy value, and this may not be a boolean";
        default:
          return null;
      }
    });
  },
});
