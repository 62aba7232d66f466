/** Finds every match of a pattern in a file. */
import { Flag, type Node, type Quoted, is } from "../../quoted/node";
import type { Code } from "../code";
import { In, Role } from "../../names/site";
import { calledName } from "../node-index";
import { type Found, NOTHING_FOUND, foundOfKind } from "./found";
import { holeAt, holeNamed } from "./holes";
import { Matcher } from "./match";
import type { Pattern } from "./pattern";
import { callShape } from "./shapes";

export interface Match {
  /** What matched; the first statement, if the pattern is of several. */
  readonly node: Node;
  /** Every statement that matched, or just `node`. */
  readonly nodes: readonly Node[];
  /** What each hole stands for, by its name without dollars. A `$$$` hole's is a list, and a name's is an atom. */
  readonly holes: Readonly<Record<string, Quoted>>;
  /** @internal */
  readonly found: Found;
}

function toMatch(nodes: readonly Node[], found: Found): Match {
  const holes: Record<string, Quoted> = Object.create(null);
  for (const entry of foundOfKind(found, "hole")) {
    if (entry.name !== "") holes[entry.name] ??= entry.value;
  }
  return { node: nodes[0], nodes, holes, found };
}

/** The nodes of the right shape, which spares all others the work of finding their scope. */
function candidatesFor(code: Code, pattern: Node): Node[] {
  const shape = callShape(pattern);
  if (shape && holeNamed(shape.name))
    return code.select((node) => node.kind !== "variable" && calledName(node) !== null);
  if (shape) return code.callCandidates(shape.name);
  if (holeAt(pattern)) return code.select(({ kind }) => kind !== "clause" && kind !== "guard");
  if (pattern.kind === "alias")
    return code.select(({ kind }) => kind === "alias" || kind === "atom" || kind === "variable");
  return code.nodes(pattern.kind);
}

/** Whether `node` is an expression in its own right, not a name, a head or a piece of syntax. */
function standsAlone(code: Code, node: Node): boolean {
  const { role, flags, parent } = code.site(node);
  if (role !== Role.Code || node.flags & Flag.KeywordFormat || node.end === node.start)
    return false;
  if (parent?.node.form === node) return false;
  if (node.kind === "call" && flags & In.Typespec) return false;
  return !(node.kind === "map" && is(parent?.node, "struct"));
}

function findRuns(code: Code, statements: readonly Quoted[], matcher: Matcher): Match[] {
  const matches: Match[] = [];
  const isFixed = !statements.some((statement) => holeAt(statement)?.isMany);
  for (const { args } of code.nodes("block")) {
    for (let from = 0; from < args.length; from++) {
      const last = isFixed ? Math.min(from + statements.length, args.length) : args.length;
      for (let to = isFixed ? last : from + 1; to <= last; to++) {
        const run = args.slice(from, to) as Node[];
        const found = matcher.many(statements, run, NOTHING_FOUND, (all) => all);
        if (!found) continue;
        matches.push(toMatch(run, found));
        from = to - 1;
        break;
      }
    }
  }
  return matches;
}

/** In source order, outer ones first. */
export function findMatches(code: Code, { tree }: Pattern, matcher = new Matcher(code)): Match[] {
  const matches =
    tree.kind === "block" && tree.args.length > 1
      ? findRuns(code, tree.args, matcher)
      : candidatesFor(code, tree).flatMap((node) => {
          const found =
            standsAlone(code, node) && matcher.one(tree, node, NOTHING_FOUND, (all) => all);
          return found ? [toMatch([node], found)] : [];
        });
  return matches.sort((a, b) => a.node.start - b.node.start);
}
