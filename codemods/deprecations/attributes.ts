/** What is deprecated in a module's attributes, its typespecs and the rest of its body. */
import { type CodeFile, type Node, build, is, update } from "exfmt";
import { ancestorsOf } from "../support/shapes";
import { CATEGORIES, deprecation, isAvailable, isTestData, sureCalls } from "./deprecation";

const parentheses = deprecation({
  name: "attribute-parens",
  category: CATEGORIES.syntax,
  description: "Turns `@limit()` into `@limit`",
  reason: "An attribute is read without parentheses.",
  words: ["()"],
  examples: [
    {
      before: "defmodule Cart do\n  @limit 5\n  def limit, do: @limit()\nend\n",
      after: "defmodule Cart do\n  @limit 5\n  def limit, do: @limit\nend\n",
    },
  ],
  run(file) {
    for (const attribute of file.nodes("attribute")) {
      const [named] = attribute.args;
      if (
        is(named, "call") &&
        named.args.length === 0 &&
        !isTestData(file, attribute, `@${named.form}`)
      )
        file.replace(attribute, build.attribute(named.form));
    }
  },
});

const charList = deprecation({
  name: "char_list-type",
  category: CATEGORIES.syntax,
  description: "Turns the type `char_list()` into `charlist()`",
  reason: "The type has a new name, since Elixir 1.3.",
  words: ["char_list"],
  examples: [
    {
      before: "defmodule Cart do\n  @type name :: char_list() | [char_list]\nend\n",
      after: "defmodule Cart do\n  @type name :: charlist() | [charlist]\nend\n",
    },
  ],
  run(file) {
    for (const type of [...file.nodes("call"), ...file.nodes("variable")]) {
      if (type.form !== "char_list" || !file.context(type).inTypespec) continue;
      // Before `::` it names a function, an argument or a type of the module's own.
      const above = file.parent(type);
      const isName = is(above, "binary") && above.form === "::" && above.args[0] === type;
      const hasArguments = is(type, "call") && type.args.length > 0;
      if (!isName && !hasArguments && isAvailable(file, type, "charlist()", "1.3"))
        file.replace(type, update(type, { form: "charlist" }));
    }
  },
});

function isInModuleBody(file: CodeFile, node: Node): boolean {
  const { atCompileTime, inQuote } = file.context(node);
  if (!atCompileTime || inQuote || file.scope(node).module === null) return false;
  const definers = new Set<Node>(file.definitions().map((each) => each.node));
  return !ancestorsOf(file, node).some((above) => definers.has(above));
}

const READERS = ["Application.get_env", "Application.fetch_env/2", "Application.fetch_env!/2"];
const SAMPLE = "defmodule Cart do\n  @limit Application.get_env(:shop, :limit)\nend\n";

const environment = deprecation({
  name: "Application.get_env",
  category: CATEGORIES.reported,
  description: "Reports Application.get_env and fetch_env in a module's body",
  reason:
    "There they read the configuration once, at compile time. Application.compile_env says so, " +
    "and stops a release from starting if the value is another at run time, so that is your choice.",
  words: ["get_env", "fetch_env"],
  examples: [{ before: SAMPLE, after: SAMPLE, reports: 1 }],
  run(file) {
    for (const call of sureCalls(file, READERS)) {
      const replacement = call.name === "fetch_env!" ? "compile_env!" : "compile_env";
      if (isInModuleBody(file, call.node))
        file.report(call, `use Application.${replacement}, or read the value inside a function`);
    }
  },
});

export default [parentheses, charList, environment];
