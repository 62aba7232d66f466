import { type Call, type CodeFile, type Node, type Quoted, atomName } from "exfmt";
import { build, defineCodemod, is, isBareList, isNode, update } from "exfmt";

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
  if (call.spelling === "operator") return "an operator or a sigil has to be imported";
  if (file.foreignMacroAt(call.node)) return "a macro around this may give it another meaning";
  if (mayBeMacro && file.context(call.node).inQuote)
    return `whoever expands this \`quote\` would have to require ${module}`;
  return null;
}

const VIEW = /\buse\b.*(:live_view|:live_component|:view|\.LiveView|\.LiveComponent|\.View)\b/;

/** Whether templates in other files are compiled into this one, and so see its imports. */
function hasTemplateFiles(file: CodeFile): boolean {
  if (/\bembed_templates\b/.test(file.text)) return true;
  return VIEW.test(file.text) && !file.definitions().some(({ name }) => name === "render");
}

/** A doctest's examples are compiled where `doctest` stands, with the imports that are there. */
function isSeenByDoctest(file: CodeFile, directive: Call): boolean {
  return file
    .calls()
    .filter(({ name }) => name === "doctest" || name === "doctest_file")
    .some(({ node }) => file.scope(node).imports.some((each) => each.node === directive.node));
}

/** The macro calls that name a function of `module` by an atom, as `plug :require_user` does. */
function callsByAtom(file: CodeFile, module: string): Call[] {
  const arities = [0, 1, 2, 3, 4];
  return file.calls().filter(({ node, receiver, args, module: owner }) => {
    if (receiver !== null || owner === "Kernel" || owner === module) return false;
    const name = atomName(args?.[0]);
    return name !== null && arities.some((arity) => file.providerOf(node, name, arity) === module);
  });
}

function problemWithImport(
  file: CodeFile,
  directive: Call,
  module: string,
  doubtful: readonly Call[],
): string | null {
  if (module === "Kernel") return "this limits what Kernel brings in";
  if (file.context(directive.node).inQuote) return "this imports for whoever expands the `quote`";
  if (hasTemplateFiles(file)) return "this module's templates, in other files, may need it";
  if (isSeenByDoctest(file, directive)) return "the examples that `doctest` runs here may need it";
  if (doubtful.length === 0) return null;
  const some = [...new Set(doubtful.map(signatureOf))].slice(0, 3).join(", ");
  return `${module}'s functions are not all known, and calls such as ${some} may be among them`;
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
  category: "Refactorings",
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

    const doubtful = calls.filter((call) => call.module !== module);
    const problems = [
      ...imports.map(
        ({ directive }) =>
          [directive, problemWithImport(file, directive, module, doubtful)] as const,
      ),
      ...calls
        .filter((call) => call.module === module)
        .map((call) => [call, obstacle(file, call, module, mayBeMacro(call))] as const),
      ...callsByAtom(file, module).map(
        (call) => [call, "this names an imported function by an atom"] as const,
      ),
    ];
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
