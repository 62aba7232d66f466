import { build, defineCodemod } from "exfmt";
import { statementsOf } from "../../support/shapes";
import { spelledLike } from "../support/blocks";
import { inlineFix } from "./support/inlining";
import { withValueIgnored } from "./support/statements";
import { fixWiths, isArrow } from "./support/with-parts";

export default defineCodemod({
  name: "with-clauses",
  description: "Moves out the steps of a `with` that come before its first `<-` or after its last",
  reason:
    "Only a `<-` can stop a `with`. A first step is left if other code would then see a variable that it binds.",
  check: "Credo.Check.Refactor.WithClauses",
  category: "Control flow",
  groups: ["credo", "idioms"],
  safety: "safe",
  words: ["with"],
  examples: [
    {
      before: "with ref = make_ref(), {:ok, job} <- start(ref), log(job) do\n  job\nend",
      after: "ref = make_ref()\n\nwith {:ok, job} <- start(ref) do\n  log(job)\n  job\nend",
    },
    {
      before: "with id = trim(id), :ok <- check(id), do: save(id)\nid",
      after: "with id = trim(id), :ok <- check(id), do: save(id)\nid",
      reports: 1,
    },
  ],
  run(file) {
    fixWiths(file, ({ node, steps, body, otherwise }) => {
      const [first, last] = [steps.findIndex(isArrow), steps.findLastIndex(isArrow)];
      if (first < 0 && otherwise) return "it has no `<-`, so its `else` can never run";
      if (first < 0) return inlineFix(file, node, [...steps, ...statementsOf(body)]);
      if (last < steps.length - 1) {
        const moved = steps.slice(last + 1).map((step) => withValueIgnored(file, step));
        const longer = build.block([...moved, ...statementsOf(body)]);
        const sections = { do: longer, else: otherwise };
        return () =>
          file.replace(node, spelledLike(node, "with", steps.slice(0, last + 1), sections));
      }
      if (first === 0) return null;
      const shorter = spelledLike(node, "with", steps.slice(first), { do: body, else: otherwise });
      return inlineFix(
        file,
        node,
        [...steps.slice(0, first), shorter],
        otherwise ? [otherwise] : [],
      );
    });
  },
});
