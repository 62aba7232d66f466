/** Finds the macro, if any, that reads a piece of code as something other than Elixir. */
import { isCall, isOperator } from "../quoted/guards";
import { type Node, type Quoted, is, isNode } from "../quoted/node";
import { childrenOf } from "../quoted/walking/rebuild";
import { type Call, callAt } from "./call";
import { knownSummary } from "./known-summaries";
import { isRequired } from "./scope";
import { findOption, listElements } from "./shapes";
import { In, Role, type Site } from "./site";

export interface ForeignMacro {
  /** Its name for a message, such as `"Ecto.Query.from"` or `"defn"`. */
  readonly macro: string;
  /** A library's macro with a language of its own, or one of the project's that looks into its argument. */
  readonly kind: "language" | "readsTree";
}

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** The macros of each module that have a language of their own. */
const LANGUAGES = new Map([
  [
    "Ecto.Query",
    words(`distinct dynamic from group_by having join limit offset or_having or_where order_by
      preload prepend_order_by select select_merge update where windows with_cte`),
  ],
  ["Ash.Expr", words("calc expr or_where where")],
  ["Ash.Query", words("equivalent_to? filter subset_of? superset_of?")],
  ["Explorer.DataFrame", words("filter mutate sort_by summarise")],
  ["Explorer.Query", words("query")],
  ["Ex2ms", words("fun")],
  [":ets", words("fun2ms")],
]);

const MACRO_NAMES = new Set([...LANGUAGES.values()].flatMap((names) => [...names]));

/** These names are too common to be put down to a library without seeing its import. */
const COMMON = words("calc fun fun2ms limit offset preload query sort_by update");
const NUMERICAL_DEFINERS = words("defn defnp");

/** Ecto's macros take a list of bindings or keywords, and Phoenix.HTML's `select(f, :a, b)` does not. */
function hasUsualShape({ name, args }: Call, module: string): boolean {
  if (module !== "Ecto.Query" || name === "from" || name === "dynamic") return true;
  return listElements(args?.[name === "join" ? 2 : 1]) !== null || args?.length === 1;
}

/** The module of a language's macro, also where an unread `use` or import may have brought it. */
function languageOf(call: Call): string | null {
  const { name, receiver, site } = call;
  if (!MACRO_NAMES.has(name)) return null;
  const candidates = [...LANGUAGES].filter(([, names]) => names.has(name)).map(([each]) => each);
  const { module } = call;
  if (module !== null || receiver !== null) return candidates.find((one) => one === module) ?? null;
  const imported = candidates.find((each) => call.reaches(each));
  const isLocal = site.scope.defines(`${name}/${call.arity}`);
  return (
    imported ??
    (isLocal || COMMON.has(name) || !hasUsualShape(call, candidates[0]) ? null : candidates[0])
  );
}

function holds(quoted: Quoted, node: Node): boolean {
  return isNode(quoted) ? quoted === node : childrenOf(quoted).some((each) => holds(each, node));
}

/** Whether the argument at `index` is the query, or the data, that the macro is applied to. */
function isSubject(call: Call, index: number, inner: readonly Node[]): boolean {
  if (call.name !== "from") return index === 0 && call.name !== "dynamic" && call.arity !== 1;
  const [argument, below] = inner;
  return index === 0 && (!isOperator(argument, "in") || argument.args[1] === below);
}

/** `inner` leads from the call's child down to the code in question. */
function readerAt(site: Site, inner: readonly Node[], isPinned: boolean): ForeignMacro | null {
  const { node, role, parent, scope } = site;
  if (is(node, "call") && NUMERICAL_DEFINERS.has(node.form))
    return { macro: node.form, kind: "language" };
  if (!is(node, "call") && !is(node, "remoteCall") && !isOperator(node, "|>")) return null;
  const call = callAt(role === Role.PipeStep && parent ? parent : site, () => null, false);
  const index = call?.args?.findIndex((argument) => holds(argument, inner[0])) ?? -1;
  if (!call || index < 0) return null;

  const language = languageOf(call);
  if (language !== null) {
    const isElixir = isPinned || isSubject(call, index, inner);
    return isElixir ? null : { macro: `${language}.${call.name}`, kind: "language" };
  }
  const { module } = call;
  if (module === null || (module !== scope.module && !isRequired(scope, module))) return null;
  if (!scope.project.mayDefineMacro(module, call.name)) return null;
  const summary = scope.project.summaryOf(module);
  const isRead = summary?.origin === "project" && summary.treeReaders.get(call.name)?.has(index);
  const isBlock = findOption(call.args?.slice(index, index + 1) ?? [], "do") !== undefined;
  return isRead && (!isBlock || summary.readsBlocks)
    ? { macro: `${module}.${call.name}/${call.arity}`, kind: "readsTree" }
    : null;
}

/** The nearest such macro around `site`. In a query, `^` leads back to Elixir. */
export function foreignMacroAt(site: Site): ForeignMacro | null {
  let inner = [site.node];
  let isPinned = false;
  let isUnquoted = false;
  for (let above = site.parent; above; above = above.parent) {
    const { node, flags } = above;
    if (isCall(node, "unquote") || isCall(node, "unquote_splicing")) isUnquoted = true;
    if (is(node, "unary") && node.form === "^") isPinned = true;
    const found = isUnquoted && flags & In.Quote ? null : readerAt(above, inner, isPinned);
    if (found) return found;
    inner = [node, inner[0]];
  }
  return null;
}

/** Whether a local call at `site` is a word of an Ecto query, as `count(p.id)` is. */
export function isQueryWord(site: Site, signature: string): boolean {
  const isWord = ["Ecto.Query.API", "Ecto.Query.WindowAPI"].some((module) =>
    knownSummary(module)?.exports?.has(signature),
  );
  const isVariadic = /^(?:fragment|subquery|over)\//.test(signature);
  return (isWord || isVariadic) && !!foreignMacroAt(site)?.macro.startsWith("Ecto.Query.");
}
