import { type Call, type CodeFile, type Node, type Quoted } from "exfmt";
import { build, defineCodemod, is, isBareList, isNode, update } from "exfmt";
import { isInForeignCode } from "./foreign";

const signatureOf = ({ name, arity }: Call): string => `${name}/${arity}`;

/** The modules that an `import` names: one, or each of `A.{B, C}`. */
function namesIn({ args }: Call): Node[] {
  const [target] = args ?? [];
  return (is(target, "multiAlias") ? target.args : [target]).filter((name) => isNode(name));
}

function qualified(file: CodeFile, { callee, name, spelling }: Call, module: string): Quoted {
  const { form } = build.remoteCall(file.moduleTree(callee, module), name);
  if (isBareList(callee.args)) return update(callee, { form });
  const meta = spelling === "piped" ? { closing: {} } : { no_parens: true };
  return update(callee, { form, meta, args: [] });
}

function obstacle(file: CodeFile, call: Call, module: string, mayBeMacro: boolean): string | null {
  if (call.module !== module) return `this may be ${module}'s, whose functions are not all known`;
  if (call.spelling === "operator") return "an operator or a sigil has to be imported";
  if (isInForeignCode(file, call.node)) return "a macro around this may give it another meaning";
  if (mayBeMacro && file.context(call.node).inQuote)
    return `whoever expands this \`quote\` would have to require ${module}`;
  return null;
}

/** Takes `name` out of its `import`, and leaves a `require` if that is needed. */
function dropImport(
  file: CodeFile,
  directive: Call,
  name: Node,
  module: string,
  requires: boolean,
): void {
  const required = build.call("require", [file.moduleTree(directive.node, module)]);
  if (namesIn(directive).length > 1) {
    file.remove(name);
    if (requires) file.insertAfter(directive.node, required);
  } else if (requires) file.replace(directive, required);
  else file.remove(directive);
}

export default defineCodemod({
  name: "qualify-imports",
  description: "Turns the calls of one imported module into remote calls, and drops the import",
  reason:
    "The import becomes a `require` if a macro is used, or might be. A file is left as it is, " +
    "and the place reported, if one of its calls cannot be told or cannot be qualified. exfmt " +
    "knows the common standard modules and those in the files that it is given; for a " +
    "dependency, list the functions under `only:` first.",
  safety: "safe",
  options: { module: { description: "The imported module, such as Shop.Prices" } },
  // Every template with code in it has to be opened, as it may call anything.
  words: ["import", "{", "<%", "<."],
  examples: [
    {
      before: 'import String\n["a", "b"] |> Enum.map(&upcase/1) |> Enum.join() |> reverse()\n',
      after: '["a", "b"] |> Enum.map(&String.upcase/1) |> Enum.join() |> String.reverse()\n',
      options: { module: "String" },
    },
    {
      before: "import Integer, only: [is_odd: 1]\nfor n when is_odd(n) <- 1..4, do: n\n",
      after: "require Integer\nfor n when Integer.is_odd(n) <- 1..4, do: n\n",
      options: { module: "Integer" },
    },
  ],
  run(file, { module }) {
    const imports = file
      .calls("Kernel.SpecialForms.import")
      .flatMap((directive) => namesIn(directive).map((name) => ({ directive, name })))
      .filter(({ name }) => file.moduleOf(name) === module);
    if (imports.length === 0) return;

    const known = file.exports(module);
    const mayBeMacro = (call: Call): boolean =>
      !known?.all.has(signatureOf(call)) ||
      known.macros.has(signatureOf(call)) ||
      (module === "Bitwise" && !file.supports("1.10"));
    const calls = file.calls().filter((call) => {
      const via = file.scope(call.node).imports.find((each) => each.module === module);
      if (call.receiver !== null || via?.node?.form !== "import") return false;
      return call.module === module || (!known?.isComplete && call.reaches(module));
    });

    const problems = calls.map(
      (call) => [call, obstacle(file, call, module, mayBeMacro(call))] as const,
    );
    const hasTemplateFiles = /\bembed_templates\b/.test(file.text);
    for (const { directive } of imports) {
      if (module === "Kernel") problems.push([directive, "this limits what Kernel brings in"]);
      else if (file.context(directive.node).inQuote)
        problems.push([directive, "this imports for whoever expands the `quote`"]);
      else if (hasTemplateFiles)
        problems.push([directive, "the templates that this module embeds may need it"]);
    }
    for (const [place, problem] of problems) if (problem) file.report(place, problem);
    if (problems.some(([, problem]) => problem)) return;

    file.together(() => {
      for (const { directive, name } of imports) {
        const isThrough = ({ node }: Call): boolean =>
          file.scope(node).imports.some((each) => each.node === directive.node);
        // `import` also requires, which a remote call of a macro may rely on.
        const users = file.calls().filter((call) => call.module === module && isThrough(call));
        dropImport(file, directive, name, module, users.some(mayBeMacro));
      }
      for (const call of calls) file.replace(call.callee, qualified(file, call, module));
    });
  },
});
