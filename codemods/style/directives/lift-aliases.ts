import { type CodeFile, type Node, defineCodemod, is, isCall, moduleName } from "exfmt";
import { ancestorsOf } from "../../support/shapes";
import { localCalls } from "../support/find";
import { listOption } from "../support/options";
import { headOf, lastOf, references } from "./support/aliases";
import { modules } from "./support/directives";
import { ELIXIR_NAMES, groupedBy, lift } from "./support/lifting";
import { SHORT_NAME_CAUTION, mustBeSpelledOut } from "./support/shortening";

/** The bodies of the outermost modules, or the whole of a script that has none. */
function outermostBodies(file: CodeFile): Node[] {
  const all = modules(file);
  const isScript = localCalls(file, "defmodule", "defimpl", "defprotocol").length === 0;
  if (isScript) return is(file.tree, "block") ? [file.tree] : [];
  const isInner = (node: Node): boolean =>
    ancestorsOf(file, node).some((above) => isCall(above, "defmodule") || isCall(above, "quote"));
  return all.filter(({ node }) => !isInner(node)).map(({ body }) => body);
}

export default defineCodemod({
  name: "lift-aliases",
  description: "Adds an alias for a module of three or more segments that is written twice",
  reason: "Long names hide the code around them. No alias is added whose name is in use already.",
  category: "Directives",
  groups: ["idioms"],
  safety: "review",
  caution: SHORT_NAME_CAUTION,
  options: {
    alias_lifting_exclude: { description: "last segments that get no alias", default: "" },
  },
  words: ["."],
  examples: [
    {
      before: "defmodule Web do\n  def new, do: Shop.Cart.Item.new(%Shop.Cart.Item{})\nend",
      after: "defmodule Web do\n  alias Shop.Cart.Item\n\n  def new, do: Item.new(%Item{})\nend",
    },
    {
      before: "Shop.Cart.Item.new()\nShop.Cart.Item.put(Item.new())",
      after: "Shop.Cart.Item.new()\nShop.Cart.Item.put(Item.new())",
    },
  ],
  run(file, { alias_lifting_exclude: exclude }) {
    const excluded = [...ELIXIR_NAMES, "Ecto", "Oban", ...listOption(exclude)];
    for (const body of outermostBodies(file)) {
      const long = references(file, body).filter(
        (name) =>
          name.args.length > 2 &&
          headOf(name) !== null &&
          !excluded.includes(lastOf(moduleName(name) as string)) &&
          !file.isExempt(name) &&
          !mustBeSpelledOut(file, name) &&
          !ancestorsOf(file, name).some((above) => isCall(above, "quote")),
      );
      // Of the modules that share a last segment, the first to be written twice running gets it.
      const repeated = [...groupedBy(long, (name) => lastOf(moduleName(name) as string)).values()]
        .filter(([first, second]) => second && moduleName(first) === moduleName(second))
        .map((names) => names.filter((name) => moduleName(name) === moduleName(names[0])));
      // A name that cannot have an alias is as it should be, so it is not reported.
      lift(file, body, repeated, 2);
    }
  },
});
