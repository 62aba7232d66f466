import { type CodeFile, type Definition, type Quoted, Pair, atomName } from "exfmt";
import { build, is, isCall, quote, variablesOf } from "exfmt";
import { nodesIn, section, statementsOf } from "../support/shapes";
import { CATEGORIES, deprecation, isAvailable } from "./deprecation";

/** The keys of `def project`, each with its name in `def cli`. */
const KEYS = new Map([
  ["default_task", "default_task"],
  ["preferred_cli_env", "preferred_envs"],
  ["preferred_cli_target", "preferred_targets"],
]);

const newKey = (key: Quoted): string | undefined => KEYS.get(atomName(key) ?? "");

/** The entries that can move, if `def project` ends in a list and there is no `def cli` yet. */
function movable(file: CodeFile, project: Definition): Pair[] {
  const list = statementsOf(section(project.node.args, "do") ?? []).at(-1);
  if (!is(list, "list") || file.definitions().some(({ name }) => name === "cli")) return [];
  return list.args[0]
    .filter((entry) => entry instanceof Pair)
    .filter(({ left, right }) => newKey(left) && variablesOf(right).uses.size === 0);
}

export default deprecation({
  name: "preferred_cli_env",
  category: CATEGORIES.mix,
  description: "Moves `preferred_cli_env` and its kin from `def project` to `def cli`",
  reason:
    "`preferred_cli_env`, `preferred_cli_target` and `default_task` are reported where there is " +
    "a `def cli` already, or where they are not entries of the list that `def project` ends in.",
  words: [...KEYS.keys()],
  examples: [
    {
      before: `defmodule Shop.MixProject do
  use Mix.Project

  def project do
    [app: :shop, preferred_cli_env: [ci: :test]]
  end
end
`,
      after: `defmodule Shop.MixProject do
  use Mix.Project

  def project do
    [app: :shop]
  end

  def cli do
    [preferred_envs: [ci: :test]]
  end
end
`,
    },
  ],
  run(file) {
    const isMixFile = file
      .nodes("alias")
      .some((alias) => isCall(file.parent(alias), "use") && file.moduleOf(alias) === "Mix.Project");
    const definitions = isMixFile ? file.definitions() : [];
    const project = definitions.find(({ name }) => name === "project");
    if (!project) return;

    const entries = movable(file, project);
    const keys = definitions
      .filter(({ name }) => name !== "cli")
      .flatMap(({ node }) => nodesIn(node))
      .filter((key) => newKey(key) && key.meta.format === "keyword");
    const stuck = keys.filter((key) => !entries.some(({ left }) => left === key));
    for (const key of stuck) file.report(key, `move this to \`def cli\`, as \`${newKey(key)}:\``);
    if (entries.length === 0 || !isAvailable(file, entries[0], "`def cli`", "1.15")) return;

    const options = build.keywords(
      entries.map(({ left, right }) => [newKey(left) ?? "", right] as const),
    );
    const cli = quote`def cli do
      ${build.list(options)}
    end`;
    file.together(() => {
      for (const entry of entries) file.remove(entry);
      file.insertAfter(project.node, cli);
    });
  },
});
