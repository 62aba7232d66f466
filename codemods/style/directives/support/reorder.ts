/** Puts the statements of a body in another order, as far as that changes no meaning. */
import { type AliasNode, type Arranged, type CodeFile, type Node, build, moduleName } from "exfmt";
import { fixOrReport } from "../../support/fix";
import { aliasesOf, directiveFor, headOf, leftUnusedBy } from "./aliases";
import { crossing } from "./crossing";
import { directiveKind, hasBlankLine, statementNodes } from "./directives";

export const MOVED_DIRECTIVE_CAUTION =
  "A `use` or another macro can depend on what stands above it in ways that exfmt cannot see, as " +
  "by reading @moduledoc or by calling what was imported.";

/** Where a statement belongs in relation to one that stands before it. */
export type Placement = (statement: Node, earlier: Node) => "above" | "below" | "either";

export interface Reordering {
  readonly order: readonly Node[];
  /** The statements that moved up, in their old order. */
  readonly moved: readonly Node[];
  /** The statements that could not move, and have been reported. */
  readonly reported: readonly Node[];
  /** The names that moved above their alias, each with its full spelling. */
  readonly spelledOut: ReadonlyMap<AliasNode, string>;
}

/** A name without its alias, or `null` if that spelling would itself mean something else. */
function fullSpelling(file: CodeFile, name: AliasNode): string | null {
  const directive = directiveFor(file, name);
  const alias = directive && aliasesOf(file, directive).find(({ short }) => short === headOf(name));
  const written = alias && moduleName(alias.target);
  const rest = moduleName(name)?.slice(alias?.short.length);
  const full = written?.startsWith("__MODULE__") ? written + rest : file.moduleOf(name);
  if (full === null || !/^(__MODULE__\.)?[A-Z]/.test(full)) return null;
  return file.scope(name).aliases.has(full.split(".")[0]) ? null : full;
}

/** The names to spell out so that `statement` can pass all of `passed`, or why it cannot. */
function passage(file: CodeFile, statement: Node, passed: readonly Node[]): AliasNode[] | string {
  const names: AliasNode[] = [];
  for (const above of passed.toReversed()) {
    const result = crossing(file, above, statement);
    if (typeof result === "string") return result;
    names.push(...result);
  }
  const isPossible = names.every((name) => fullSpelling(file, name)) && leftUnusedBy(file, names);
  return isPossible ? names : `it needs the alias ${headOf(names[0])} above it`;
}

/** Moves each statement up to its place, or leaves it where it is and reports why. */
export function reorder(file: CodeFile, body: Node, placement: Placement): Reordering {
  const order: Node[] = [];
  const moved: Node[] = [];
  const reported: Node[] = [];
  const spelledOut = new Map<AliasNode, string>();
  for (const statement of statementNodes(body)) {
    let place = order.length;
    for (let at = directiveKind(statement) ? place - 1 : -1; at >= 0; at--) {
      const side = placement(statement, order[at]);
      if (side === "below") break;
      if (side === "above") place = at;
    }
    const isMisplaced = place < order.length && !file.isExempt(statement);
    const names = isMisplaced ? passage(file, statement, order.slice(place)) : null;
    if (typeof names === "string") {
      file.report(statement, `it cannot move up: ${names}`);
      reported.push(statement);
    }
    if (!Array.isArray(names)) {
      order.push(statement);
      continue;
    }
    for (const name of names) spelledOut.set(name, fullSpelling(file, name) as string);
    order.splice(place, 0, statement);
    moved.push(statement);
  }
  return { order, moved, reported, spelledOut };
}

/** Whether a blank line parts two statements that become neighbours: unless they are of one kind. */
function partsKinds(earlier: Node, later: Node): boolean | undefined {
  const [kind, laterKind] = [directiveKind(earlier), directiveKind(later)];
  if (kind === null && laterKind === null) return undefined;
  return kind !== laterKind && kind !== "shortdoc";
}

/** The statements in their new order, with a blank line between new neighbours where it belongs. */
export function spaced(file: CodeFile, body: Node, order: readonly Node[]): Arranged[] {
  const old = statementNodes(body);
  const positions = new Map(old.map((statement, at) => [statement, at]));
  return order.map((tree, at) => {
    const [from, to] = [positions.get(order[at - 1]), positions.get(tree)];
    if (at === 0 || (from !== undefined && from + 1 === to)) return { tree };
    const hadBlank = from !== undefined && to !== undefined && hasBlankLine(file, old[from], tree);
    return { tree, blankAbove: partsKinds(order[at - 1], tree) ?? hadBlank };
  });
}

/** Records a reordering as one change. `arranged` gives the blank lines of the new order. */
export function applyReordering(
  file: CodeFile,
  body: Node,
  { order, spelledOut }: Reordering,
  focus: Node,
  arranged = (kept: readonly Node[]): Arranged[] => spaced(file, body, kept),
): void {
  const unused = leftUnusedBy(file, [...spelledOut.keys()]);
  if (!unused) return file.report(focus, "moving it may leave an alias unused");
  fixOrReport(file, focus, () => {
    file.arrange(body, arranged(order.filter((statement) => !unused.includes(statement))), focus);
    for (const [name, full] of spelledOut) file.replace(name, build.alias(full));
  });
}
