/** Renames a function in one file: its clauses and specs, its calls, and the atoms that name it. */
import type { Call } from "../names/call";
import type { Definition } from "../names/definitions";
import { scopeAfter } from "../names/directives";
import { foreignMacroAt } from "../names/foreign-code";
import { type Scope, lastSegment } from "../names/scope";
import { findOption, specHead } from "../names/shapes";
import * as build from "../quoted/building/builders";
import { update } from "../quoted/building/construct";
import { atomName } from "../quoted/guards";
import type { Node } from "../quoted/node";
import { Atom } from "../quoted/values";
import type { CodeFile } from "../rewrite/code-file";
import { type Codemod, defineCodemod } from "../rewrite/codemod";
import { type Settle, settleComputedCalls } from "./computed-calls";
import { FRAMEWORKS } from "./frameworks/index";
import { verdictOnAtom } from "./function-atoms";
import { type FunctionFacts, FunctionNames, type Verdict } from "./function-names";
import { reportMentions, stringAt } from "./mentions";
import { addOptions, attributeValues, callsNamed, hasPlainOptions, modulesIn } from "./shapes";
import { wholeName } from "./survey";

/** A delegate goes on calling what it called. */
function keepDelegateTarget(file: CodeFile, { node, name }: Definition, newName: string): void {
  const as = findOption(node.args.slice(1), "as");
  if (!hasPlainOptions(node.args, 1))
    file.report(
      node,
      "this delegate's options are computed, so its target may change its name too",
    );
  else if (!as) addOptions(file, node.args, 1, { as: build.atom(name) });
  else if (atomName(as.right) === newName) file.remove(as);
}

function verdictOnLocalCall({ node, arity, site }: Call, names: FunctionNames): Verdict {
  const { facts } = names;
  const verdict = names.local(node, arity ?? (facts.arities.at(-1) as number));
  if (verdict !== true) return verdict;
  // With no `def` in sight, `defwrite total(cart)` may be where the function comes from.
  const reader = facts.isDefined || !names.isInOwner(node) ? null : foreignMacroAt(site);
  if (reader) return `${reader.macro} may do more with the name`;
  return arity !== null || names.ofAnyArity();
}

function verdictOnCall(call: Call, names: FunctionNames): Verdict {
  const { code, facts } = names;
  if (call.arity !== null && !names.hasArity(call.arity)) return false;
  if (call.receiver === null) return verdictOnLocalCall(call, names);
  if (facts.isPrivate && !code.doctestAt(call.node)?.isPrinted) return false;
  if (!names.isOwner(call.module)) return call.doubt(facts.module) ?? false;
  return call.arity !== null || names.ofAnyArity();
}

/** The name, unless another arity follows it. */
function namePattern({ name, arities }: FunctionFacts): string {
  return `${wholeName(name)}(?!/(?!(?:${arities.join("|")})\\b)\\d)`;
}

/** `Cart.total`, also by the aliases of some scopes. */
export function qualifiedPattern(facts: FunctionFacts, scopes: readonly Scope[]): string {
  const shortNames = scopes.flatMap(({ aliases }) =>
    [...aliases].flatMap(([short, module]) => (module === facts.module ? [short] : [])),
  );
  const modules = new Set([lastSegment(facts.module), ...shortNames]);
  return `(?<!\\w)(?:${[...modules].join("|")})\\.${namePattern(facts)}`;
}

/** `total(`, `&total/1` and `<.total`, as code would have them. */
export function localPattern(facts: FunctionFacts): string {
  const name = namePattern(facts);
  return `<\\.${name}|(?<![\\w.:@])${name}(?=\\()|(?<=&)${name}(?=/)|(?<=(?:\\|>|<%=?) *)${name}`;
}

function reportText(file: CodeFile, names: FunctionNames): void {
  const { facts, label } = names;
  const directives = file.nodes("call").filter(({ form }) => form === "alias" || form === "use");
  const scopes = directives.map((node) => scopeAfter(node, file.scope(node)));
  const qualified = qualifiedPattern(facts, scopes);
  const inDocs = `(?<![\\w.:@])${namePattern(facts)}(?=\`|/\\d)`;
  if (modulesIn(file).some(({ module }) => module === facts.module))
    return reportMentions(file, `${qualified}|${localPattern(facts)}|${inDocs}`, label);
  // Elsewhere a bare name counts only in a string, where the function is imported.
  reportMentions(
    file,
    `(${qualified})|${localPattern(facts)}`,
    label,
    ({ index, 1: isQualified }) => {
      const string = isQualified ? null : stringAt(file, index);
      return !!isQualified || facts.arities.some((n) => string && names.local(string, n) === true);
    },
  );
}

function rename(file: CodeFile, facts: FunctionFacts): void {
  const { name, newName } = facts;
  const names = new FunctionNames(file, facts);
  const renameLocal = (node: Node): void => file.replace(node, update(node, { form: newName }));
  const settle: Settle = (node, verdict, change) => {
    if (verdict === true) change?.();
    else if (verdict !== false) file.report(node, `this may be ${names.label}, but ${verdict}`);
  };

  const calls = callsNamed(file, name);
  const redirected = new Set(settleComputedCalls(file, names, settle));
  for (const call of calls) {
    settle(call.callee, verdictOnCall(call, names), () => {
      redirected.add(call.node);
      if (call.receiver === null) renameLocal(call.callee);
      else file.retarget(call, `${call.module}.${newName}`);
    });
  }
  for (const definition of names.definitions(name)) {
    renameLocal(definition.head);
    if (definition.node.form === "defdelegate" && !redirected.has(definition.node))
      keepDelegateTarget(file, definition, newName);
  }
  for (const value of attributeValues(file, "spec", "callback", "macrocallback")) {
    const spec = specHead(value);
    if (spec?.name === name && names.hasArity(spec.arity) && names.isInOwner(spec.head))
      renameLocal(spec.head);
  }
  const callees = new Set(calls.map(({ callee }) => callee));
  for (const atom of file.nodes("atom")) {
    if (atomName(atom) !== name || callees.has(atom)) continue;
    settle(atom, verdictOnAtom(atom, names), () =>
      file.replace(atom, update(atom, { args: [new Atom(newName)] })),
    );
  }
  for (const framework of FRAMEWORKS) framework.followFunction?.(file, names, settle);
  reportText(file, names);
}

/** Words of the files that may depend on the function without having its name. */
export function wordsOfFrameworks(facts: FunctionFacts): string[] {
  return FRAMEWORKS.flatMap((each) => each.mayConcern?.(facts) ?? []);
}

export function functionRename(facts: FunctionFacts): Codemod {
  return defineCodemod({
    name: "rename",
    description: `Renames ${facts.module}.${facts.name} to ${facts.newName}`,
    safety: "review",
    onlyRenames: true,
    words: [
      facts.name,
      facts.newName,
      "apply",
      "unquote",
      "defdelegate",
      ...wordsOfFrameworks(facts),
    ],
    examples: [],
    run: (file) => rename(file, facts),
  });
}
