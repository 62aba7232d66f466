import { type Quoted, build, defineCodemod, isOperator } from "exfmt";
import {
  conditionals,
  negatedValue,
  oppositeEquality,
  replaceWithIf,
} from "./support/conditionals";

function negation(condition: Quoted): Quoted {
  const isMembership = isOperator(condition, "in");
  if (isMembership) return build.unary("not", build.binary("in", ...condition.args));
  return oppositeEquality(condition) ?? build.unary("!", condition);
}

export default defineCodemod({
  name: "unless-to-if",
  description: "Turns `unless` into `if` with the opposite condition",
  reason: "Elixir has deprecated `unless` softly, in favour of `if`.",
  category: "Control flow",
  groups: ["idioms"],
  safety: "safe",
  words: ["unless"],
  examples: [
    { before: "unless paid, do: remind()", after: "if !paid, do: remind()" },
    { before: "unless total == 0, do: bill()", after: "if total != 0, do: bill()" },
    { before: "unless id in ids, do: add(id)", after: "if id not in ids, do: add(id)" },
  ],
  run(file) {
    for (const { node, condition, body, otherwise } of conditionals(file, "unless")) {
      if (!otherwise && !negatedValue(condition))
        replaceWithIf(file, node, negation(condition), body, undefined);
    }
  },
});
