import { type AliasNode, type CodeFile, type OptionValues, defineCodemod, is, isCall } from "exfmt";
import { type Node, moduleName } from "exfmt";
import { ancestorsOf } from "../../support/shapes";
import { nodesOfKind } from "../support/find";
import { flagOption, isListed, listOption } from "../support/options";
import { headOf, lastOf, references } from "./support/aliases";
import { type Module, modules } from "./support/directives";
import { ELIXIR_NAMES, groupedBy, lift } from "./support/lifting";
import { SHORT_NAME_CAUTION, mustBeSpelledOut, shorten } from "./support/shortening";

/** Whether the parameters ask for an alias for a name, wherever it stands. */
function isWanted(name: AliasNode, options: OptionValues): boolean {
  const head = headOf(name);
  if (head === null || name.args.length <= Math.max(1, Number(options.if_nested_deeper_than)))
    return false;
  const written = moduleName(name) as string;
  const only = listOption(options.only);
  return (
    !listOption(options.excluded_namespaces).includes(head) &&
    !listOption(options.excluded_lastnames).includes(lastOf(written)) &&
    only.every((regex) => isListed(written, [regex]))
  );
}

/** The module in which a name is called, or with `if_referenced` passed, outside any attribute. */
function moduleThatUses(file: CodeFile, name: AliasNode, options: OptionValues): Node | undefined {
  const above = file.parent(name);
  const isCalled = is(above, "remoteCall") && above.form.args[0] === name;
  const isPassed =
    (is(above, "call") || is(above, "remoteCall")) &&
    above.args.includes(name) &&
    !mustBeSpelledOut(file, name);
  if (!isCalled && !(isPassed && options.if_referenced === "true")) return undefined;
  const ancestors = ancestorsOf(file, name);
  if (ancestors.some((each) => is(each, "attribute")) || file.isExempt(name)) return undefined;
  return ancestors.find((each) => isCall(each, "defmodule"));
}

/** The alias that stands for the same module as `name` there, if one does. */
function aliasFor(file: CodeFile, name: AliasNode): string | null {
  const module = file.moduleOf(name);
  const found = [...file.scope(name).aliases].find(([, full]) => full !== null && full === module);
  return found?.[0] ?? null;
}

function fixModule(
  file: CodeFile,
  { body }: Module,
  used: readonly AliasNode[],
  options: OptionValues,
): void {
  const spellings = groupedBy(
    references(file, body).filter((name) => name.args.length > 1),
    moduleName,
  );
  const lifted: AliasNode[][] = [];
  for (const [written, names] of groupedBy(used, moduleName)) {
    if (names.length <= Number(options.if_called_more_often_than)) continue;
    // Credo asks for no alias that two modules would compete for.
    const isRival = (other: string): boolean =>
      other !== written && lastOf(other) === lastOf(written);
    if ([...spellings.keys()].some(isRival)) continue;
    const free = names.filter((name) => {
      const isKept = file.context(name).inQuote || mustBeSpelledOut(file, name);
      if (isKept) file.report(name, "a name in a quote or in a directive is kept in full");
      return !isKept;
    });
    for (const [short, group] of groupedBy(free, (name) => aliasFor(file, name)))
      shorten(file, group, short);
    const unaliased = free.filter((name) => aliasFor(file, name) === null);
    if (unaliased.length > 0) lifted.push(unaliased);
  }
  for (const [name, reason] of lift(file, body, lifted, 1)) file.report(name, reason);
}

export default defineCodemod({
  name: "alias-usage",
  description: "Calls a nested module by an alias, which it adds if there is none",
  reason:
    "A module's aliases then show what it depends on. No alias is added whose name is in use.",
  check: "Credo.Check.Design.AliasUsage",
  category: "Directives",
  groups: ["credo"],
  safety: "review",
  caution: SHORT_NAME_CAUTION,
  options: {
    excluded_namespaces: {
      description: "first segments that get no alias",
      default: "File,IO,Inspect,Kernel,Macro,Supervisor,Task,Version",
    },
    excluded_lastnames: {
      description: "last segments that get no alias",
      default: ELIXIR_NAMES.join(),
    },
    if_nested_deeper_than: { description: "the most segments that a name may keep", default: "0" },
    if_called_more_often_than: { description: "the most calls that need no alias", default: "0" },
    if_referenced: flagOption("count a module that is passed as an argument too", false),
    only: { description: "regexes that a module must all match", default: "nil" },
  },
  words: ["defmodule"],
  examples: [
    {
      before: "defmodule Web do\n  def new, do: Shop.Cart.new()\nend",
      after: "defmodule Web do\n  alias Shop.Cart\n\n  def new, do: Cart.new()\nend",
    },
    {
      before: "defmodule Web do\n  def new, do: Shop.Cart.new(Cart)\nend",
      after: "defmodule Web do\n  def new, do: Shop.Cart.new(Cart)\nend",
      reports: 1,
    },
  ],
  run(file, options) {
    const used = new Map<Node | undefined, AliasNode[]>();
    for (const name of nodesOfKind(file, "alias")) {
      if (name.args.length < 2 || !isWanted(name, options)) continue;
      const owner = moduleThatUses(file, name, options);
      if (!used.get(owner)?.push(name)) used.set(owner, [name]);
    }
    for (const module of modules(file)) {
      const names = used.get(module.node);
      if (names) fixModule(file, module, names, options);
    }
  },
});
