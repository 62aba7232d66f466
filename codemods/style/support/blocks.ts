/** Reads and builds the calls that take a `do` block, such as `if`, `case` and `with`. */
import { type ClauseNode, type Node, type Quoted, Pair, build, is, isBareList } from "exfmt";
import { keywordify, node, updateMeta } from "exfmt";

/** Whether a call's last argument is a `do` block, or keywords that start with `do:`. */
export function hasBlock(call: Quoted): boolean {
  if (!is(call, "call") && !is(call, "remoteCall")) return false;
  const last = call.args.at(-1);
  return isBareList(last) && keywordify(last)?.[0]?.[0] === "do";
}

/** The clauses of a section, with or without parentheses, or `null` if it is anything else. */
export function clausesOf(section: Quoted | undefined): readonly ClauseNode[] | null {
  if (is(section, "clauses")) return section.args[0];
  const isClauses = isBareList(section) && section.every((item) => is(item, "clause"));
  return isClauses ? section : null;
}

type Sections = Readonly<Record<string, Quoted | undefined>>;

function present(sections: Sections): [string, Quoted][] {
  return Object.entries(sections).flatMap(([key, value]) => (value ? [[key, value]] : []));
}

/** `name args do ... end`. A section that is `undefined` is left out. */
export function withDoEnd(name: string, args: readonly Quoted[], sections: Sections): Node {
  return node(name, { do: {}, end: {} }, [...args, build.keywords(present(sections))]);
}

/**
 * A new call that has `do:` keywords where `old` has them and each section is one expression, and
 * otherwise `do ... end`. Being new, it takes each section's comments along with the section.
 */
export function spelledLike(
  old: Node,
  name: string,
  args: readonly Quoted[],
  sections: Sections,
): Node {
  const entries = present(sections);
  const needsLines = entries.some(([, value]) => is(value, "block") || isBareList(value));
  if (old.meta.do || needsLines) return withDoEnd(name, args, sections);
  const keywords = entries.map(
    ([key, value]) => new Pair(updateMeta(build.atom(key), { format: "keyword" }), value),
  );
  return node(name, old.meta.closing ? { closing: {} } : {}, [...args, keywords]);
}
