/** Renames a module, and those nested under it, in one file. */
import * as build from "../quoted/building/builders";
import { reportMentions } from "./mentions";
import { type ModuleFacts, ModuleNames, renamed } from "./module-names";
import { wholeName } from "./project";
import { isWithin, lastSegment, startOf } from "./shapes";
import { node as makeNode, update } from "../quoted/building/construct";
import { type Node, is, type AliasNode, type MultiAliasNode } from "../quoted/node";
import { Atom } from "../quoted/values";
import { moduleName } from "../quoted/guards";
import { type Code } from "../rewrite/code";
import { type CodeFile } from "../rewrite/code-file";
import { type Codemod, defineCodemod } from "../rewrite/codemod";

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

/** Why a name that does not resolve to the module might still mean it. */
function doubtAbout(
  code: Code,
  names: ModuleNames,
  node: AliasNode,
  facts: ModuleFacts,
): string | null {
  const segments = node.args.flatMap((each) => (each instanceof Atom ? [each.name] : []));
  const written = segments.slice(0, segments.indexOf(lastSegment(facts.module)) + 1).join(".");
  if (written === "" || !`.${facts.module}`.endsWith(`.${written}`)) return null;
  const module = names.borrower.moduleOf(node);
  if (module === null) return "the start of its name is not known here";
  const { hiddenBy, aliases } = code.scope(node);
  const isOpen = module === segments.join(".") && !aliases.has(segments[0]);
  const isOther = written === facts.module || facts.namesakes.includes(written);
  return isOpen && !isOther && hiddenBy ? `${hiddenBy} may alias ${segments[0]}` : null;
}

/** Whether `node` is in a doctest's `#Name<...>`, and an `Inspect` of its own spells that out. */
function isInspectedByHand(code: Code, node: AliasNode, { derivers }: ModuleFacts): boolean {
  const isInspected = code.doctestAt(node)?.isPrinted && code.text[startOf(node) - 1] === "#";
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
    } else if (!names.isDeclared(node)) {
      const doubt = doubtAbout(file, names, node, facts);
      if (doubt) file.report(node, `this may be ${facts.module}, but ${doubt}`);
    }
  }
  for (const atom of file.nodes("atom")) {
    const module = file.moduleOf(atom);
    if (module !== null && isWithin(module, facts.module))
      file.replace(atom, update(atom, { args: [new Atom(`Elixir.${renamed(module, facts)}`)] }));
  }
  reportMentions(file, moduleMentions(facts, true), facts.module);
}

/** The full name, and with `isShortToo` also `Cart.total` and `%Cart{`. */
export function moduleMentions({ module }: ModuleFacts, isShortToo: boolean): string {
  const full = `(?<![\\w.])(?:Elixir\\.)?${wholeName(module)}`;
  return isShortToo ? `${full}|(?<![\\w.])${lastSegment(module)}(?=\\.\\w|\\{)` : full;
}

export function moduleRename(facts: ModuleFacts): Codemod {
  const { module, newModule } = facts;
  return defineCodemod({
    name: "rename",
    description: `Renames ${module} to ${newModule}`,
    safety: "review",
    onlyRenames: true,
    words: [lastSegment(module)],
    examples: [],
    run: (file) => rename(file, facts),
  });
}
