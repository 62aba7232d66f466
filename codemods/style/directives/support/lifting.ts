/** Adds aliases to a module, and writes the names that they stand for by them. */
import { type AliasNode, type CodeFile, type Node, build, moduleName, node } from "exfmt";
import { isBody } from "../../support/bodies";
import { fixOrReport } from "../../support/fix";
import { aliasesOf, headOf, lastOf, references } from "./aliases";
import { directiveKind, sortKey, statementNodes } from "./directives";
import { spaced } from "./reorder";
import { isAliasedOtherwise } from "./shortening";
import { mayBeInTemplateFiles, mayBeUsedUnseen } from "./unseen-uses";

/** The modules at the top of Elixir's own library, which a new alias should not hide. */
export const ELIXIR_NAMES: readonly string[] = (
  "Access Agent Application Atom Base Behaviour Bitwise Code Date DateTime Dict Enum Exception " +
  "File Float GenEvent GenServer HashDict HashSet Integer IO Kernel Keyword List Macro Map MapSet " +
  "Module NaiveDateTime Node OptionParser Path Port Process Protocol Range Record Regex Registry " +
  "Set Stream String StringIO Supervisor System Task Time Tuple URI Version"
).split(" ");

/** Where a new alias goes: in order among the first aliases that follow every `use`. */
function placeFor(file: CodeFile, statements: readonly Node[], name: AliasNode): number {
  const kinds = statements.map(directiveKind);
  const afterUses = kinds.lastIndexOf("use") + 1;
  let place = kinds.indexOf("alias", afterUses);
  if (place < 0 || kinds.slice(afterUses, place).includes(null)) {
    place = afterUses;
    while (place < kinds.length && kinds[place] !== null && kinds[place] !== "require") place++;
  }
  const key = moduleName(name)?.toLowerCase() as string;
  while (kinds[place] === "alias" && sortKey(statements[place]) < key) place++;
  // The new alias may build on one that sorts after it.
  const isBase = (statement: Node, index: number): boolean =>
    index >= place &&
    kinds[index] !== null &&
    aliasesOf(file, statement).some(({ short }) => short === headOf(name));
  return Math.max(place, statements.findLastIndex(isBase) + 1);
}

/** Those of `names` that an alias just before `later` would reach, with the meaning that they have. */
function reachedNames(
  file: CodeFile,
  names: readonly AliasNode[],
  later: readonly Node[],
): AliasNode[] {
  const head = headOf(names[0]) as string;
  const meaningAt = (at: Node): string | null | undefined => file.scope(at).aliases.get(head);
  if (later.length === 0) return [];
  const start = later[0].range?.start.offset as number;
  return names.filter(
    (name) =>
      (name.range?.start.offset as number) >= start && meaningAt(name) === meaningAt(later[0]),
  );
}

/** Why the last segment of `names` cannot become an alias for all of `body`, or `null` if it can. `heads` are the first segments of the names in `body`. */
function collision(
  file: CodeFile,
  body: Node,
  heads: ReadonlySet<string | null>,
  names: readonly AliasNode[],
  short: string,
): string | null {
  const statements = statementNodes(body);
  const isTaken =
    heads.has(short) ||
    names.some((name) => file.scope(name).aliases.has(short)) ||
    isAliasedOtherwise(file, body, short, file.moduleOf(names[0]));
  if (isTaken) return `${short} already means something else here`;
  if (mayBeUsedUnseen(file, statements, short) || mayBeInTemplateFiles(file, statements[0], short))
    return `a template or a doctest may use ${short} for something else`;
  const macro = file.foreignMacroAt(statements[0]);
  if (macro !== null) return `the module is an argument of ${macro}, which reads its tree`;
  return isBody(file, body) ? null : "the module's body is not a `do ... end` block";
}

/**
 * Adds to `body` an alias for each group of names that are spelled alike, if it would reach at
 * least `fewest` of them. Gives the names that keep their spelling, each with the reason.
 */
export function lift(
  file: CodeFile,
  body: Node,
  groups: readonly (readonly AliasNode[])[],
  fewest: number,
): Map<AliasNode, string> {
  const left = new Map<AliasNode, string>();
  const shortened = new Map<string, AliasNode[]>();
  if (groups.length === 0) return left;
  const statements = statementNodes(body);
  const old = new Set(statements);
  const heads = new Set(references(file, body).map(headOf));
  for (const names of groups) {
    const written = moduleName(names[0]) as string;
    const short = lastOf(written);
    const place = placeFor(file, statements, names[0]);
    const later = statements.slice(place).filter((each) => old.has(each));
    const reached = reachedNames(file, names, later);
    const isEnough = reached.length >= fewest && !shortened.has(short);
    const reason = isEnough
      ? collision(file, body, heads, reached, short)
      : "a new alias would not reach it";
    if (reason !== null) {
      for (const name of names) left.set(name, reason);
      continue;
    }
    statements.splice(place, 0, node("alias", {}, [build.alias(written)]));
    shortened.set(short, reached);
  }
  const [first] = shortened.values();
  if (first) {
    fixOrReport(file, first[0], () => {
      file.arrange(body, spaced(file, body, statements), first[0]);
      for (const [short, names] of shortened) {
        for (const name of names) file.replace(name, build.alias(short));
      }
    });
  }
  return left;
}

/** The items that share a key, in the order of their first. */
export function groupedBy<T>(
  items: readonly T[],
  keyOf: (item: T) => string | null,
): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== null && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
