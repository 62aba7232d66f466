import { type AliasNode, type CodeFile, defineCodemod, isCall, moduleName } from "exfmt";
import { ancestorsOf, contains } from "../../support/shapes";
import { statementsAfter } from "../support/bodies";
import { localCalls } from "../support/find";
import { aliasesOf, directiveFor, headOf, lastOf, references } from "./support/aliases";
import { SHORT_NAME_CAUTION, mustBeSpelledOut, shorten } from "./support/shortening";
import { isInPlainModule } from "./support/styler-reach";

/** Whether a name is in full, or starts with an alias of this file that is itself written out. */
function isPlainlyKnown(file: CodeFile, name: AliasNode): boolean {
  if (file.moduleOf(name) === moduleName(name)) return true;
  const directive = directiveFor(file, name);
  return directive !== null && !file.textOf(directive).includes("__MODULE__");
}

export default defineCodemod({
  name: "use-existing-alias",
  description: "Writes a module by the alias that it already has",
  reason: "A module then has one name in a file. Code in a `quote` keeps the full name.",
  category: "Directives",
  groups: ["idioms"],
  safety: "review",
  caution: SHORT_NAME_CAUTION,
  words: ["alias"],
  examples: [
    { before: "alias Shop.Cart\n\nShop.Cart.new()", after: "alias Shop.Cart\n\nCart.new()" },
    {
      before: "alias Shop.Cart\nalias Shop.Cart.Item\n\nCart.Item.new()",
      after: "alias Shop.Cart.Item\n\nItem.new()",
    },
  ],
  run(file) {
    for (const directive of localCalls(file, "alias")) {
      if (isInPlainModule(file, directive)) continue;
      for (const { short, target } of aliasesOf(file, directive)) {
        const written = moduleName(target);
        if (written === null || !/^[A-Z]/.test(written)) continue;
        const isSameModule = (name: AliasNode): boolean => {
          if (name.args.length < 2 || [null, "Elixir"].includes(headOf(name))) return false;
          if (lastOf(moduleName(name) ?? "") !== lastOf(written)) return false;
          if (!isPlainlyKnown(file, name)) return false;
          const module = file.moduleOf(name);
          return (
            module !== null &&
            module === file.moduleOf(target) &&
            module === file.scope(name).aliases.get(short)
          );
        };
        const names = statementsAfter(file, directive)
          .flatMap((statement) => references(file, statement))
          .filter(
            (name) => isSameModule(name) && !mustBeSpelledOut(file, name) && !file.isExempt(name),
          )
          .filter(
            (name) =>
              !ancestorsOf(file, name).some(
                (above) => isCall(above, "quote") && !contains(above, directive),
              ),
          );
        if (names.length > 0) shorten(file, names, short);
      }
    }
  },
});
