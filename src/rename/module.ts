/** Renames a module, and those nested under it, in one file. */
import { hiderOf, lastSegment } from "../names/scope";
import { listElements } from "../names/shapes";
import * as build from "../quoted/building/builders";
import { node as makeNode, update } from "../quoted/building/construct";
import { moduleName } from "../quoted/guards";
import { type AliasNode, type MultiAliasNode, type Node, is, isNode } from "../quoted/node";
import { Atom } from "../quoted/values";
import type { Code } from "../rewrite/code";
import type { CodeFile } from "../rewrite/code-file";
import { type Codemod, defineCodemod } from "../rewrite/codemod";
import { ELIXIRS_OWN } from "./elixirs-modules";
import { FRAMEWORKS } from "./frameworks/index";
import { reportMentions } from "./mentions";
import { type ModuleFacts, ModuleNames } from "./module-names";
import { wholeName } from "./survey";

const nameTree = (text: string): Node =>
  text === "__MODULE__" ? build.variable(text) : build.alias(text);

/** A member of `A.{B, C}` that leaves `A` gets a directive of its own. */
function renameMembers(file: CodeFile, names: ModuleNames, multi: MultiAliasNode): void {
  const directive = file.parent(multi);
  const members = names.spellMembers(multi);
  for (const { node, text, leaves } of members)
    if (!leaves && text !== moduleName(node)) file.replace(node, nameTree(text));
  const leavers = members.filter(({ leaves }) => leaves);
  if (leavers.length === 0 || !is(directive, "call")) return;

  const trees = leavers.map(({ text }) => nameTree(text));
  file.together(() => {
    if (leavers.length === multi.args.length) file.replace(multi, trees.shift() as Node);
    else for (const { node } of leavers) file.remove(node);
    const meta = directive.meta.closing ? { closing: {} } : {};
    for (const tree of trees)
      file.insertAfter(
        directive,
        makeNode(directive.form, meta, [tree, ...directive.args.slice(1)]),
      );
  });
}

/** Why a name that does not resolve to the module `old` might still mean it. */
function doubtAbout(code: Code, node: AliasNode, old: string, facts: ModuleFacts): string | null {
  const segments = node.args.flatMap((each) => (each instanceof Atom ? [each.name] : []));
  const written = segments.slice(0, segments.indexOf(lastSegment(old)) + 1).join(".");
  if (written === "" || !`.${old}`.endsWith(`.${written}`)) return null;
  const module = code.moduleOf(node);
  if (module === null) return "the start of its name is not known here";
  const scope = code.scope(node);
  const isOpen = module === segments.join(".") && !scope.aliases.has(segments[0]);
  const isOther = written === old || facts.namesakes.includes(written) || ELIXIRS_OWN.has(written);
  const hider = isOpen && !isOther ? hiderOf(old, scope) : null;
  return hider && `${hider} may alias ${segments[0]}`;
}

/** `Module.concat(Shop, name)` may come to the module, or to one that it leaves behind. */
function reportBuiltNames(file: CodeFile, { module, newModule }: ModuleFacts): void {
  if (!file.text.includes("concat")) return;
  for (const name of ["concat", "safe_concat"]) {
    for (const { node, args } of file.calls(`Module.${name}`)) {
      const parts = listElements(args?.[0]) ?? args ?? [];
      const base = isNode(parts[0]) ? file.moduleOf(parts[0]) : null;
      if (base === null || !module.startsWith(`${base}.`) || newModule === base) continue;
      const next = module.slice(base.length + 1).split(".")[0];
      const [, second] = parts;
      const isWritten = is(second, "alias") || is(second, "string") || is(second, "atom");
      if (!isWritten || file.textOf(second).includes(next))
        file.report(node, `this may be ${module}, but its name is built at run time`);
    }
  }
}

/** Whether `node` is in a doctest's `#Name<...>`, and an `Inspect` of its own spells that out. */
function isInspectedByHand(code: Code, node: AliasNode, { derivers }: ModuleFacts): boolean {
  const isInspected = code.doctestAt(node)?.isPrinted && code.text[node.start - 1] === "#";
  return !!isInspected && !derivers.includes(code.textOf(node));
}

function rename(file: CodeFile, facts: ModuleFacts): void {
  const names = new ModuleNames(file, facts);
  for (const multi of file.nodes("multiAlias")) renameMembers(file, names, multi);
  for (const node of names.plainNames()) {
    const text = names.spell(node)?.text;
    if (text !== undefined && text !== moduleName(node)) {
      if (isInspectedByHand(file, node, facts))
        file.report(
          node,
          "this module does not derive Inspect, so it may still print its old name",
        );
      else file.replace(node, nameTree(text));
    } else if (!names.isDeclared(node) && !names.relativeName(node)) {
      for (const [old] of facts.renames) {
        const doubt = doubtAbout(file, node, old, facts);
        if (doubt) file.report(node, `this may be ${old}, but ${doubt}`);
      }
    }
  }
  for (const atom of file.nodes("atom")) {
    const module = atom.args[0].name.startsWith("Elixir.") ? file.moduleOf(atom) : null;
    if (module !== null && names.renamed(module) !== module)
      file.replace(atom, update(atom, { args: [new Atom(`Elixir.${names.renamed(module)}`)] }));
  }
  for (const framework of FRAMEWORKS) framework.followModule?.(file, names);
  reportBuiltNames(file, facts);
  for (const [old] of facts.renames)
    reportMentions(file, moduleMentions([old], [lastSegment(old)]), old);
}

/** Matches each of `names`, and each of `shortNames` where it is as in `Cart.total` or `%Cart{`. */
export function moduleMentions(names: readonly string[], shortNames: readonly string[]): string {
  const full = names.map((name) => `(?:Elixir\\.)?${wholeName(name)}`);
  const short = shortNames.map((name) => `${name}(?=\\.\\w|\\{)`);
  return `(?<![\\w.])(?:${[...full, ...short].join("|")})`;
}

export function moduleRename(facts: ModuleFacts): Codemod {
  const { module, newModule } = facts;
  return defineCodemod({
    name: "rename",
    description: `Renames ${module} to ${newModule}`,
    safety: "review",
    onlyRenames: true,
    words: facts.renames.flat().map(lastSegment),
    examples: [],
    run: (file) => rename(file, facts),
  });
}
