import { type Quoted, build, defineCodemod, equal } from "exfmt";
import { variableName } from "../../support/shapes";
import { clausesOf, spelledLike } from "../support/blocks";
import { mayBind } from "../support/bodies";
import { withValueIgnored } from "./support/statements";
import { fixWiths, isArrow } from "./support/with-parts";

/** Whether an `else` is `other -> other`, which is what `with` does when it has none. */
function passesAllOn(otherwise: Quoted | undefined): boolean {
  const [clause, ...more] = clausesOf(otherwise) ?? [];
  if (!clause || more.length > 0) return false;
  const [[pattern], body] = clause.args;
  return variableName(pattern) !== null && equal(pattern, body);
}

export default defineCodemod({
  name: "simplify-with",
  description: "Drops from a `with` each `<-` that cannot fail, and an `else` that changes nothing",
  reason: "What remains shows where the `with` can stop.",
  category: "Control flow",
  groups: ["idioms"],
  safety: "safe",
  words: ["<-"],
  examples: [
    {
      before: "with :ok <- a(), b <- b(), _ <- log(b), :ok <- c(b), do: b",
      after: "with :ok <- a(), b = b(), log(b), :ok <- c(b), do: b",
    },
    {
      before: "with :ok <- a(), :ok <- b() do\n  c()\nelse\n  error -> error\nend",
      after: "with :ok <- a(), :ok <- b() do\n  c()\nend",
    },
  ],
  run(file) {
    fixWiths(file, ({ node, steps, body, otherwise }) => {
      const arrows = steps.filter(isArrow);
      // A variable that is bound on the right of `<-` is seen nowhere, unlike one after `=`.
      const sure = arrows.filter(({ args }) => variableName(args[0]) && !mayBind(args[1]));
      if (sure.length === 0) {
        if (arrows.length < 2 || !passesAllOn(otherwise)) return null;
        return () => file.replace(node, spelledLike(node, "with", steps, { do: body }));
      }
      return () => {
        for (const arrow of sure) {
          const [name, value] = arrow.args;
          file.replace(
            arrow,
            variableName(name) === "_"
              ? withValueIgnored(file, value)
              : build.binary("=", name, value),
          );
        }
      };
    });
  },
});
