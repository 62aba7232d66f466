/** Which short names a directive makes, and which code uses them. */
import { type AliasNode, type CodeFile, type Node, type Quoted, Atom, is, isCall } from "exfmt";
import { isNode, moduleName } from "exfmt";
import { ancestorsOf, nodesIn, section } from "../../../support/shapes";
import { statementsAfter } from "../../support/bodies";
import { directiveKind } from "./directives";

export interface Alias {
  readonly short: string;
  /** What names the module: the directive's argument, or a member of its braces. */
  readonly target: Node;
}

/** The first segment of a module's name, which an alias may stand for. */
export function headOf({ args: [head] }: AliasNode): string | null {
  return head instanceof Atom ? head.name : null;
}

export function lastOf(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

/** The aliases that an `alias`, or a `require` with `as:`, makes. */
export function aliasesOf(file: CodeFile, statement: Quoted): Alias[] {
  const kind = directiveKind(statement);
  if (!is(statement, "call") || (kind !== "alias" && kind !== "require")) return [];
  const [named, ...options] = statement.args;
  const as = section(options, "as");
  if (!as && kind === "require") return [];
  return (is(named, "multiAlias") ? named.args : [named]).flatMap((target) => {
    if (!isNode(target)) return [];
    const isSpelledOut = is(target, "alias") && target.args.length > 1;
    const name = as
      ? moduleName(as)
      : isSpelledOut
        ? (target.args.at(-1) as Atom).name
        : file.moduleOf(target);
    return name === null ? [] : [{ short: lastOf(name), target }];
  });
}

const knownReferences = new WeakMap<Node, readonly AliasNode[]>();

/** The module names in `code` that aliases apply to: not those in braces or after `as:`. */
export function references(code: Node): readonly AliasNode[] {
  let found = knownReferences.get(code);
  if (found) return found;
  const nodes = nodesIn(code);
  const naming = new Set<Quoted | undefined>();
  for (const node of nodes) {
    if (is(node, "multiAlias")) node.args.forEach((member) => naming.add(member));
    else if (isCall(node, "alias") || isCall(node, "require")) naming.add(section(node.args, "as"));
  }
  found = nodes.filter((node) => is(node, "alias")).filter((node) => !naming.has(node));
  knownReferences.set(code, found);
  return found;
}

export function referencesTo(statements: readonly Node[], short: string): AliasNode[] {
  return statements.flatMap(references).filter((name) => headOf(name) === short);
}

/** Elixir's own sigils, which hold no code that aliases apply to. */
const PLAIN_SIGIL = /^sigil_[a-zCDNRSTUW]$/;

const wordFor = (short: string): RegExp => new RegExp(`(?<![\\w.:])${short}\\b`);

const knownHolders = new WeakMap<Node, readonly Node[]>();

/** The nodes of a statement that hold code which is not in the tree, or that bring some in. */
function holdersOfCode(file: CodeFile, statement: Node): readonly Node[] {
  const isHolder = (node: Node): boolean => {
    if (is(node, "sigil") && !PLAIN_SIGIL.test(node.form)) return true;
    if (is(node, "attribute")) return file.textOf(node).includes("iex>");
    return ["doctest", "doctest_file", "embed_templates", "defmodule", "__ENV__"].includes(
      node.form as string,
    );
  };
  const holders = knownHolders.get(statement) ?? nodesIn(statement).filter(isHolder);
  knownHolders.set(statement, holders);
  return holders;
}

/** Whether a template file of the module around `at` has the word, or cannot be read. */
export function mayBeInTemplateFiles(file: CodeFile, at: Node, short: string): boolean {
  return file.embeddedTemplates(at)?.some(({ text }) => wordFor(short).test(text)) ?? true;
}

/** A doctest's example reaches from its first prompt to the next blank line. */
const EXAMPLE = /iex(?:\(\d+\))?>.*?(?=\n\s*\n|$)/gs;

/** Whether the examples of the module that a `doctest` names have the word, or cannot be read. */
function mayBeInDoctests(file: CodeFile, named: Quoted | undefined, short: string): boolean {
  const module = isNode(named) ? file.moduleOf(named) : null;
  const source = module === null ? null : file.sourceOf(module);
  // Docs that are read from another file are not in the source.
  if (source === null || /@external_resource|File\.read/.test(source)) return true;
  return (source.match(EXAMPLE) ?? []).some((example) => wordFor(short).test(example));
}

/** Whether a template or a doctest that these statements hold or bring in may use the name. */
export function mayBeUsedUnseen(
  file: CodeFile,
  statements: readonly Node[],
  short: string,
): boolean {
  const word = wordFor(short);
  return statements
    .flatMap((statement) => holdersOfCode(file, statement))
    .some((holder) => {
      if (is(holder, "sigil") || is(holder, "attribute")) return word.test(file.textOf(holder));
      if (isCall(holder, "doctest")) return mayBeInDoctests(file, holder.args[0], short);
      if (isCall(holder, "embed_templates")) return mayBeInTemplateFiles(file, holder, short);
      if (isCall(holder, "defmodule")) {
        const body = section(holder.args, "do");
        return isNode(body) && mayBeInTemplateFiles(file, body, short);
      }
      if (!is(holder, "variable")) return true;
      // `__ENV__` takes the aliases along to code that is read from a string or a file.
      const above = ancestorsOf(file, holder).find((each) => is(each, "remoteCall"));
      return above !== undefined && /^(Code|EEx)\./.test(file.textOf(above));
    });
}

/** Whether the code after a directive uses its alias, leaving out the names in `ignored`. */
export function usageOf(
  file: CodeFile,
  directive: Node,
  short: string,
  ignored: readonly Node[] = [],
): "used" | "unused" | "unknown" {
  const later = statementsAfter(file, directive);
  if (referencesTo(later, short).some((name) => !ignored.includes(name))) return "used";
  const mayBeUsed =
    file.context(directive).inQuote ||
    mayBeUsedUnseen(file, later, short) ||
    mayBeInTemplateFiles(file, directive, short);
  return mayBeUsed ? "unknown" : "unused";
}

/** The directive of this file that gives a name's first segment its meaning, if one does. */
export function directiveFor(file: CodeFile, name: AliasNode): Node | null {
  let inner: Node = name;
  for (const above of ancestorsOf(file, name)) {
    const earlier = is(above, "block") ? above.args.slice(0, above.args.indexOf(inner)) : [];
    const found = earlier.findLast((statement) =>
      aliasesOf(file, statement).some(({ short }) => short === headOf(name)),
    );
    if (isNode(found)) return found;
    inner = above;
  }
  return null;
}

/**
 * The `alias` directives that nothing uses once these names are spelled in another way, and that
 * would then cost a warning. `null` if exfmt cannot tell, or cannot take one out whole.
 */
export function leftUnusedBy(file: CodeFile, names: readonly AliasNode[]): Node[] | null {
  const unused = new Set<Node>();
  for (const name of names) {
    const directive = directiveFor(file, name);
    if (!isCall(directive, "alias") || unused.has(directive)) continue;
    const usage = usageOf(file, directive, headOf(name) as string, names);
    if (usage === "used") continue;
    if (usage === "unknown" || aliasesOf(file, directive).length > 1) return null;
    unused.add(directive);
  }
  return [...unused];
}
