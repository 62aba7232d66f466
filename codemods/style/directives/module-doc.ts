import { type OptionValues, defineCodemod, isCall, moduleName } from "exfmt";
import { contains } from "../../support/shapes";
import { fixOrReport } from "../support/fix";
import { isListed, listOption } from "../support/options";
import { type Module, modules, statementNodes } from "./support/directives";
import { HIDDEN_MODULE_CAUTION, moduledocFix, moduledocOf } from "./support/moduledoc";

const PHOENIX_NAMES = String.raw`~r/\.(\w+(Controller|Live(\.\w+)?|Socket|View|HTML|JSON)|Endpoint|Repo|Router|Telemetry|Layouts|Mailer)$/`;

function isIgnored({ node, body }: Module, options: OptionValues): boolean {
  // Credo takes a plain string for any name that has it inside.
  const matches = (name: string, list: string): boolean =>
    listOption(list).some((item) => name.includes(item) || isListed(name, [item]));
  const name = moduleName(node.args[0]);
  if (name === null || matches(name, options.ignore_names)) return true;
  return statementNodes(body).some(
    (statement) =>
      isCall(statement, "use") &&
      matches(moduleName(statement.args[0]) ?? "", options.ignore_modules_using),
  );
}

export default defineCodemod({
  name: "module-doc",
  description: "Gives `@moduledoc false` to a module that has no docs",
  reason: "It shows that the module is meant to have none. Scripts and exceptions are passed over.",
  check: "Credo.Check.Readability.ModuleDoc",
  category: "Directives",
  groups: ["credo"],
  safety: "review",
  caution: HIDDEN_MODULE_CAUTION,
  options: {
    ignore_names: {
      description: "names or regexes of modules to pass over",
      default: PHOENIX_NAMES,
    },
    ignore_modules_using: {
      description: "pass over a module that has a `use` of one of these",
      default: String.raw`Credo.Check,Ecto.Schema,Phoenix.LiveView,~r/\.Web$/`,
    },
  },
  words: ["defmodule"],
  examples: [
    {
      before: "defmodule Shop do\n  def open?, do: true\nend",
      after: "defmodule Shop do\n  @moduledoc false\n\n  def open?, do: true\nend",
    },
    { before: "defmodule Shop.Repo do\nend", after: "defmodule Shop.Repo do\nend" },
  ],
  run(file, options) {
    if (file.isScript) return;
    const ignored: Module[] = [];
    for (const module of modules(file)) {
      const moduledoc = moduledocOf(module);
      if (moduledoc) {
        if (/^@moduledoc[ (]*"\s*"\)?$|"""\s*"""$/.test(file.textOf(moduledoc)))
          file.report(module.node, "its @moduledoc is empty, and only its author can fill it");
        if (isIgnored(module, options)) ignored.push(module);
      } else if (isIgnored(module, options)) {
        ignored.push(module);
      } else if (
        !ignored.some(({ node }) => contains(node, module.node)) &&
        !statementNodes(module.body).some((statement) => isCall(statement, "defexception"))
      ) {
        fixOrReport(file, module.node, moduledocFix(file, module));
      }
    }
  },
});
