import { defineCodemod, is } from "exfmt";
import { section } from "../../support/shapes";
import { bodyAround, statementsAfter } from "../support/bodies";
import { localCalls } from "../support/find";
import { aliasesOf, usageOf } from "./support/aliases";

export default defineCodemod({
  name: "unused-alias",
  description: "Drops an alias that nothing uses",
  reason:
    "The compiler warns about it. An alias stays if its name is in a template, a doctest or a " +
    "`quote` within its reach, or if it has `warn: false`.",
  category: "Directives",
  safety: "review",
  caution: "A macro can use its caller's alias with `alias!`, which exfmt does not see.",
  words: ["alias"],
  examples: [
    {
      before:
        "defmodule Web do\n  alias Shop.{Cart, Item}\n  alias Shop.Order\n\n  def new, do: Cart.new()\nend",
      after: "defmodule Web do\n  alias Shop.{Cart}\n\n  def new, do: Cart.new()\nend",
    },
    {
      before:
        'defmodule Web do\n  alias Shop.Cart\n\n  def show(assigns), do: ~H"<Cart.icon />"\nend',
      after:
        'defmodule Web do\n  alias Shop.Cart\n\n  def show(assigns), do: ~H"<Cart.icon />"\nend',
    },
  ],
  run(file) {
    for (const directive of localCalls(file, "alias")) {
      // The aliases of a script such as `.iex.exs` are for whoever loads it.
      if (file.scope(directive).module === null || section(directive.args, "warn")) continue;
      const isValue =
        !file.context(directive).atCompileTime && statementsAfter(file, directive).length === 0;
      if (!bodyAround(file, directive) || isValue) continue;
      const aliases = aliasesOf(file, directive);
      const unused = aliases.filter(({ short }) => usageOf(file, directive, short) === "unused");
      const [named] = directive.args;
      if (unused.length === 0) continue;
      if (!is(named, "multiAlias") || unused.length === named.args.length) file.remove(directive);
      else unused.forEach(({ target }) => file.remove(target));
    }
  },
});
