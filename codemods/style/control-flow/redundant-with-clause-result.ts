import { type Node, defineCodemod, equal, is } from "exfmt";
import { nodesIn } from "../../support/shapes";
import { spelledLike } from "../support/blocks";
import { mayBind, statementsAfter } from "../support/bodies";
import { withValueIgnored } from "./support/statements";
import { fixWiths, isArrow } from "./support/with-parts";

/** A map's pattern matches larger maps too, so writing it again does not give what it matched. */
const isPartial = (node: Node): boolean => is(node, "map") || is(node, "float");

/** A record's macro, or an attribute, may stand for such a pattern. */
const mayBePartial = (node: Node): boolean =>
  ["attribute", "call", "remoteCall"].includes(node.kind);

export default defineCodemod({
  name: "redundant-with-clause-result",
  description: "Drops the last `<-` of a `with` whose body only repeats its pattern",
  reason: "The `with` gives that step's value whether it matches or not.",
  check: "Credo.Check.Refactor.RedundantWithClauseResult",
  category: "Control flow",
  groups: ["credo", "idioms"],
  safety: "safe",
  words: ["<-"],
  examples: [
    {
      before: "with {:ok, a} <- read(),\n     {:ok, b} <- parse(a) do\n  {:ok, b}\nend",
      after: "with {:ok, a} <- read() do\n  parse(a)\nend",
    },
    { before: "with :ok <- save(), do: :ok", after: "save()" },
    {
      before: "with %{id: id} <- read(), do: %{id: id}",
      after: "with %{id: id} <- read(), do: %{id: id}",
    },
  ],
  run(file) {
    fixWiths(file, ({ node, steps, body, otherwise }) => {
      const last = steps.at(-1);
      if (otherwise || !isArrow(last) || !equal(last.args[0], body)) return null;
      const [pattern, value] = last.args;
      if (nodesIn(pattern).some(isPartial)) return null;
      if (nodesIn(pattern).some(mayBePartial))
        return "its pattern may match more than the body gives";
      if (steps.length > 1)
        return () =>
          file.replace(node, spelledLike(node, "with", steps.slice(0, -1), { do: value }));
      if (mayBind(value)) return "other code would see a variable that it binds";
      const isIgnored = statementsAfter(file, node).length > 0;
      return () => file.replace(node, isIgnored ? withValueIgnored(file, value) : value);
    });
  },
});
