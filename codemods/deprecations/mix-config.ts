import { type CodeFile, type Quoted, is, isCall, isNode, update } from "exfmt";
import { nodesIn } from "../support/shapes";
import { CATEGORIES, deprecation, isAvailable } from "./deprecation";

const WILDCARD = /[*?[{]/;

/** Whether a path is text with no wildcard, and at most the environment or the target put in. */
function isPlainPath(file: CodeFile, path: Quoted | undefined): boolean {
  if (is(path, "string")) return !WILDCARD.test(file.textOf(path));
  if (!is(path, "interpolatedString")) return false;
  return path.args.every((part) => {
    if (typeof part === "string") return !WILDCARD.test(part);
    const toString = nodesIn(part).find((node) => node.kind === "remoteCall");
    const [code] = toString?.args ?? [];
    const call = isNode(code) ? file.callAt(code) : null;
    return call?.module === "Mix" && (call.name === "env" || call.name === "target");
  });
}

export default deprecation({
  name: "Mix.Config",
  category: CATEGORIES.mix,
  description: "Turns `use Mix.Config` into `import Config`",
  reason:
    "Config's import_config takes no wildcard, so a file is left if one of its paths has or " +
    "might have one.",
  words: ["Config"],
  examples: [
    {
      before: "use Mix.Config\nconfig :shop, currency: :eur\n",
      after: "import Config\nconfig :shop, currency: :eur\n",
    },
    {
      before: 'use Mix.Config\nimport_config "../apps/*/config/config.exs"\n',
      after: 'use Mix.Config\nimport_config "../apps/*/config/config.exs"\n',
      reports: 1,
    },
  ],
  run(file) {
    for (const node of file.nodes("call").filter((call) => isCall(call, "use", 1))) {
      const [module] = node.args;
      if (!isNode(module) || file.moduleOf(module) !== "Mix.Config") continue;
      const imports = file.calls("Mix.Config.import_config/1");
      if (file.context(node).inQuote) {
        file.report(node, "use `import Config`, if no caller gives import_config a wildcard");
      } else if (!imports.every(({ args }) => isPlainPath(file, args?.[0]))) {
        file.report(node, "use `import Config`, and Path.wildcard/1 for import_config's wildcards");
      } else if (isAvailable(file, node, "`import Config`", "1.9")) {
        file.replace(
          node,
          update(node, { form: "import", args: [file.moduleTree(node, "Config")] }),
        );
      }
    }
  },
});
