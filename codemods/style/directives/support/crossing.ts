/** Whether a directive may move above a statement, with every name keeping its meaning. */
import { type AliasNode, type CodeFile, type Node, type Scope, is, isCall, isNode } from "exfmt";
import { moduleName } from "exfmt";
import { nodesIn, section, variableName } from "../../../support/shapes";
import { statementsAfter } from "../../support/bodies";
import { aliasesOf, headOf, references, referencesTo } from "./aliases";
import { attributeSet, directiveKind } from "./directives";
import { mayBeUsedUnseen } from "./unseen-uses";

/** Attributes of Elixir's own that no `__using__` has a reason to read. */
const NOT_FOR_USE = new Set<string | null>(
  "type typep opaque typedoc callback macrocallback optional_callbacks spec dialyzer external_resource".split(
    " ",
  ),
);

function scopeAfter(file: CodeFile, statement: Node): Scope {
  return file.scope(statementsAfter(file, statement)[0] ?? statement);
}

/** The short names that a statement makes for the code after it, with their modules. */
function namesMadeBy(file: CodeFile, statement: Node): Map<string, string | null> {
  if (
    isCall(statement, "use") ||
    isCall(statement, "defmodule") ||
    isCall(statement, "defprotocol")
  ) {
    const before = file.scope(statement).aliases;
    const after = [...scopeAfter(file, statement).aliases];
    return new Map(after.filter(([short, module]) => before.get(short) !== module));
  }
  return new Map(
    aliasesOf(file, statement).map(({ short, target }) => [short, file.moduleOf(target)]),
  );
}

/** The modules that an `import` or a `use` imports. */
function importsMadeBy(file: CodeFile, statement: Node): (string | null)[] {
  if (isCall(statement, "import")) {
    const [named] = statement.args;
    const targets = is(named, "multiAlias") ? named.args : [named];
    return targets.map((target) => (isNode(target) ? file.moduleOf(target) : null));
  }
  if (!isCall(statement, "use")) return [];
  const { imports } = scopeAfter(file, statement);
  return imports.filter(({ node }) => node === statement).map(({ module }) => module);
}

/** The code in a directive's arguments. */
function argumentNodes(directive: Node): Node[] {
  const call = is(directive, "attribute") ? directive.args[0] : directive;
  return is(call, "call") ? nodesIn(call.args, (node) => node.kind === "attribute") : [];
}

/** Whether an alias that a `use` hides from exfmt could be the start of this name. */
function mayBeHiddenAlias(file: CodeFile, name: AliasNode, use: Node): boolean {
  const { hiddenBy, module } = scopeAfter(file, use);
  const head = headOf(name);
  if (head === null || hiddenBy === null || hiddenBy === file.scope(use).hiddenBy) return false;
  const isRoot =
    module?.split(".")[0] === head || references(file, use).some((each) => headOf(each) === head);
  return !isRoot && file.exports(moduleName(name) ?? head) === null;
}

/** Why what `moving` computes may depend on `above`. */
function valueObstacle(file: CodeFile, above: Node, moving: Node): string | null {
  const kind = directiveKind(above);
  const sets = (name: unknown): boolean =>
    nodesIn(above).some((node) => attributeSet(node) === name);
  for (const node of argumentNodes(moving)) {
    if (is(node, "attribute")) {
      const name = isNode(node.args[0]) && node.args[0].form;
      if (kind === "use" || sets(name))
        return `it reads @${String(name)}, which the code above may set`;
    } else if (variableName(node) !== null) {
      const isSet =
        kind === null && nodesIn(above).some((each) => variableName(each) === node.form);
      if (isSet) return `it reads \`${String(node.form)}\`, which the code above may set`;
    } else if ((is(node, "call") && node.form !== "unquote") || is(node, "sigil")) {
      const isKernels = file.providerOf(moving, node.form, node.args.length) === "Kernel";
      const mayProvide =
        kind === "use" ||
        kind === "import" ||
        isCall(above, "defmacro") ||
        isCall(above, "defmacrop");
      if (mayProvide && !isKernels)
        return `it calls \`${node.form}\`, which may come from the code above`;
    } else if (is(node, "remoteCall") && kind !== null && kind !== "alias") {
      const receiver = moduleName(node.form.args[0]);
      if (references(file, above).some((name) => moduleName(name) === receiver))
        return `it may call a macro of ${receiver}, which the code above requires`;
    }
  }
  return null;
}

/** Why an `import` would change what the calls in `above` reach. */
function importObstacle(file: CodeFile, above: Node, moving: Node): string | null {
  const imported = importsMadeBy(file, moving);
  // Other code is under the imports before it, which a second import of a module would replace.
  const earlier =
    directiveKind(above) === null
      ? file.scope(above).imports.flatMap(({ module }) => (module === "Kernel" ? [] : [module]))
      : importsMadeBy(file, above);
  const twice = earlier.find((module) => imported.includes(module));
  if (twice !== undefined && file.textOf(above) !== file.textOf(moving))
    return `${twice ?? "a module"} is imported twice, and the later import wins`;
  if (!is(moving, "call") || imported.length === 0 || directiveKind(above) !== null) return null;
  if (imported.includes("Kernel")) return "the code above may use what it takes away from Kernel";
  const clash = nodesIn(above).find((node) => {
    const call = is(node, "call") || node.form === "|>" ? file.callAt(node) : null;
    if (!call || call.receiver !== null || call.module === null) return false;
    const { name, arity } = call;
    const providers = imported.filter((module) => module !== null && module !== call.module);
    const only = moving.form === "import" && section(moving.args.slice(1), "only");
    if (only && is(only, "list"))
      return providers.length > 0 && section([only], name) !== undefined;
    return providers.some((module) => file.exports(module as string)?.all.has(`${name}/${arity}`));
  });
  return clash ? "the code above calls another function by a name that it imports" : null;
}

/** Why the order in which the two are compiled matters. */
function orderObstacle(file: CodeFile, above: Node, moving: Node): string | null {
  const [kind, aboveKind] = [directiveKind(moving), directiveKind(above)];
  if (aboveKind === "moduledoc" && kind === "moduledoc") return "the later @moduledoc wins";
  if (aboveKind !== null) return null;
  if (isCall(above, "unquote") || isCall(above, "unquote_splicing"))
    return "the code that is unquoted above may have directives of its own";
  const { module } = file.scope(moving);
  const { inQuote, atCompileTime } = file.context(moving);
  if (!inQuote && !atCompileTime && module !== null && statementsAfter(file, moving).length === 0)
    return "it is the last expression, so it gives the value";
  if (kind === "use" && !isCall(above, "defmodule")) {
    const isDocOfOther =
      attributeSet(above) === "doc" && statementsAfter(file, above)[0] !== moving;
    const isUnrelated = NOT_FOR_USE.has(attributeSet(above)) || isDocOfOther;
    return isUnrelated ? null : "a `use` may depend on the code above it";
  }
  if (kind !== "import" && kind !== "require" && kind !== "use") return null;
  const [needed] = references(file, moving);
  const mayLoad = nodesIn(above).some((node) =>
    isCall(node, "defmodule")
      ? is(node.args[0], "alias") && needed && file.moduleOf(node.args[0]) === file.moduleOf(needed)
      : is(node, "remoteCall") &&
        /^(Mix\.install|Code\.(require|compile|eval|prepend|append)_)/.test(file.textOf(node.form)),
  );
  return mayLoad ? "the code above may define or load the module" : null;
}

/**
 * The reason why `moving` must stay below `above`. If there is none, the names in `moving` that
 * `above` is an alias for, which have to be spelled out once it is above that.
 */
export function crossing(file: CodeFile, above: Node, moving: Node): string | AliasNode[] {
  const [made, madeAbove] = [namesMadeBy(file, moving), namesMadeBy(file, above)];
  for (const [short, module] of made) {
    const current = madeAbove.has(short)
      ? madeAbove.get(short)
      : file.scope(above).aliases.get(short);
    if (module !== null && current === module) continue;
    const isTaken = madeAbove.has(short) || referencesTo(file, [above], short).length > 0;
    if (isTaken || mayBeUsedUnseen(file, [above], short))
      return `${short} would come to mean another module in the code above`;
  }
  const dependent = references(file, moving).filter((name) => madeAbove.has(headOf(name) ?? ""));
  if (dependent.length > 0 && !isCall(above, "alias"))
    return `${headOf(dependent[0])} gets its meaning from the code above`;
  if (
    isCall(above, "use") &&
    references(file, moving).some((name) => mayBeHiddenAlias(file, name, above))
  )
    return "the `use` above may bring in an alias that it needs";
  return (
    orderObstacle(file, above, moving) ??
    valueObstacle(file, above, moving) ??
    importObstacle(file, above, moving) ??
    dependent
  );
}
