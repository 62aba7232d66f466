/** Which short names a directive makes, and which code uses them. */
import { type AliasNode, type CodeFile, type Node, type Quoted, Atom, is, isCall } from "exfmt";
import { isNode, moduleName } from "exfmt";
import { ancestorsOf, section } from "../../../support/shapes";
import { statementsAfter } from "../../support/bodies";
import { directiveKind } from "./directives";
import { mayBeInTemplateFiles, mayBeUsedUnseen } from "./unseen-uses";
import { perFile } from "../../../support/per-file";
import { localCalls, nodesOfKind } from "../../support/find";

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

/** The file's names that aliases apply to, in source order, and where each starts. */
const allReferences = perFile((file) => {
  const naming = new Set<Quoted | undefined>([
    ...nodesOfKind(file, "multiAlias").flatMap(({ args }) => args),
    ...localCalls(file, "alias", "require").map(({ args }) => section(args, "as")),
  ]);
  const names = nodesOfKind(file, "alias").filter((name) => !naming.has(name));
  return { names, starts: names.map(({ range }) => range?.start.offset as number) };
});

/** How many of the ascending `offsets` are less than `bound`. */
function countBefore(offsets: readonly number[], bound: number): number {
  let [low, high] = [0, offsets.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (offsets[middle] < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The module names in the file's `code` that aliases apply to: not those in braces or after `as:`. */
export function references(file: CodeFile, { range }: Node): readonly AliasNode[] {
  if (!range) return [];
  const { names, starts } = allReferences(file);
  return names.slice(
    countBefore(starts, range.start.offset),
    countBefore(starts, range.end.offset),
  );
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
