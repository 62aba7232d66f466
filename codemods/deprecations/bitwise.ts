import { build, isCall, isNode, keywordify, update, atomName } from "exfmt";
import { CATEGORIES, deprecation } from "./deprecation";

const FUNCTIONS = { band: 2, bnot: 1, bor: 2, bsl: 2, bsr: 2, bxor: 2 };

/** What each option of `use Bitwise` does with the named functions. The first that is set wins. */
const OPTIONS = [
  ["only_operators", "except"],
  ["skip_operators", "only"],
] as const;

const use = deprecation({
  name: "use-Bitwise",
  category: CATEGORIES.syntax,
  description: "Turns `use Bitwise` into `import Bitwise`",
  reason: "`only_operators:` and `skip_operators:` become `except:` and `only:`.",
  groups: ["Bitwise"],
  words: ["Bitwise"],
  examples: [
    { before: "use Bitwise\n6 &&& 3\n", after: "import Bitwise\n6 &&& 3\n" },
    {
      before: "use Bitwise, only_operators: true\n6 &&& 3\n",
      after:
        "import Bitwise, except: [band: 2, bnot: 1, bor: 2, bsl: 2, bsr: 2, bxor: 2]\n6 &&& 3\n",
    },
  ],
  run(file) {
    for (const node of file.nodes("call").filter((call) => isCall(call, "use"))) {
      const [module, given = []] = node.args;
      if (!isNode(module) || file.moduleOf(module) !== "Bitwise") continue;
      const options = keywordify(given)?.map(([key, value]) => [key, atomName(value)]);
      if (!options || options.some(([, value]) => value !== "true" && value !== "false")) {
        file.report(node, "use `import Bitwise`, with `only:` or `except:` for these options");
        continue;
      }
      const [, filter] =
        OPTIONS.find(([key]) => options.find(([each]) => each === key)?.[1] === "true") ?? [];
      const list = build.list(build.keywords(FUNCTIONS));
      const args = filter ? [module, build.keywords([[filter, list]])] : [module];
      file.replace(node, update(node, { form: "import", args }));
    }
  },
});

const operators = deprecation({
  name: "Bitwise-operators",
  category: CATEGORIES.syntax,
  description: "Turns `^^^` and `~~~` into bxor and bnot",
  reason: "Only Bitwise's own operators are changed: other modules define these too.",
  groups: ["Bitwise"],
  words: ["^^^", "~~~"],
  examples: [
    {
      before: "import Bitwise\n{5 ^^^ 3, ~~~5}\n",
      after: "import Bitwise\n{bxor(5, 3), bnot(5)}\n",
    },
    {
      before: 'import Bitwise, only: ["^^^": 2]\n5 ^^^ 3\n',
      after: "import Bitwise, only: [bxor: 2]\nbxor(5, 3)\n",
    },
  ],
  run(file) {
    for (const call of file.calls("Bitwise.^^^/2")) file.retarget(call, "Bitwise.bxor");
    for (const call of file.calls("Bitwise.~~~/1")) file.retarget(call, "Bitwise.bnot");
  },
});

export default [use, operators];
