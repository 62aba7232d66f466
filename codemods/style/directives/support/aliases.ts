/** Which short names a directive makes, and which code uses them. */
import { type AliasNode, type CodeFile, type Node, type Quoted, Atom, is, isCall } from "exfmt";
import { isNode, moduleName } from "exfmt";
import { ancestorsOf, nodesIn, section } from "../../../support/shapes";
import { statementsAfter } from "../../support/bodies";
import { directiveKind, statementNodes } from "./directives";
import { mayBeInTemplateFiles, mayBeUsedUnseen } from "./unseen-uses";
import { perFile } from "../../../support/per-file";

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

/** The end of a name of several segments. One segment alone may be an alias of another name. */
function lastSegmentOf(name: Node): string | null {
  return is(name, "alias") && name.args.length > 1 ? (name.args.at(-1) as Atom).name : null;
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
    const name = as ? moduleName(as) : (lastSegmentOf(target) ?? file.moduleOf(target));
    return name === null ? [] : [{ short: lastOf(name), target }];
  });
}

const knownReferences = perFile(() => new Map<Node, readonly AliasNode[]>());

function referencesAmong(nodes: readonly Node[]): AliasNode[] {
  const names: AliasNode[] = [];
  const naming = new Set<Quoted | undefined>();
  for (const node of nodes) {
    if (node.kind === "alias" && (naming.size === 0 || !naming.has(node))) names.push(node);
    else if (node.kind === "multiAlias") node.args.forEach((member) => naming.add(member));
    else if (node.form === "alias" || node.form === "require")
      naming.add(node.kind === "call" ? section(node.args, "as") : undefined);
  }
  return names;
}

/** The module names in `code` that aliases apply to: not those in braces or after `as:`. */
export function references(file: CodeFile, code: Node): readonly AliasNode[] {
  const known = knownReferences(file);
  let found = known.get(code);
  if (!found) {
    found =
      code.kind === "block"
        ? statementNodes(code).flatMap((statement) => references(file, statement))
        : referencesAmong(nodesIn(code));
    known.set(code, found);
  }
  return found;
}

export function referencesTo(
  file: CodeFile,
  statements: readonly Node[],
  short: string,
): AliasNode[] {
  return statements.flatMap((each) => references(file, each).filter((it) => headOf(it) === short));
}

/** Whether the code after a directive uses its alias, leaving out the names in `ignored`. */
export function usageOf(
  file: CodeFile,
  directive: Node,
  short: string,
  ignored: readonly Node[] = [],
): "used" | "unused" | "unknown" {
  const later = statementsAfter(file, directive);
  if (referencesTo(file, later, short).some((name) => !ignored.includes(name))) return "used";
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
