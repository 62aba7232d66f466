import { defineCodemod, is } from "exfmt";
import { fixOrReport } from "../support/fix";
import { modules } from "./support/directives";
import { HIDDEN_MODULE_CAUTION, moduledocFix, moduledocOf } from "./support/moduledoc";
import { NEEDS_NO_DOCS, isInPlainModule } from "./support/styler-reach";

export default defineCodemod({
  name: "moduledoc-false",
  description: "Gives `@moduledoc false` to a module that has no docs, in scripts too",
  reason:
    "It shows that the module is meant to have none. A test, a Mix project, and Phoenix's " +
    "controllers, views and the like are passed over by the end of their names.",
  category: "Directives",
  groups: ["idioms"],
  safety: "review",
  caution: HIDDEN_MODULE_CAUTION,
  words: ["defmodule"],
  examples: [
    { before: "defmodule Shop do\nend", after: "defmodule Shop do\n  @moduledoc false\nend" },
    { before: "defmodule ShopTest do\nend", after: "defmodule ShopTest do\nend" },
  ],
  run(file) {
    for (const module of modules(file)) {
      const [name] = module.node.args;
      if (!is(name, "alias") || !module.node.meta.do || moduledocOf(module)) continue;
      if (!NEEDS_NO_DOCS.test(file.textOf(name)) && !isInPlainModule(file, module.node))
        fixOrReport(file, module.node, moduledocFix(file, module));
    }
  },
});
