/** A search as the commands make it: within some code, and with the places that are in doubt. */
import type { Node } from "../../quoted/node";
import type { Code } from "../code";
import { type Match, findMatches } from "./find";
import { NOTHING_FOUND } from "./found";
import { Matcher } from "./match";
import type { Pattern } from "./pattern";

/** A match counts if it lies within a match of each of `inside`, and within none of `notInside`. */
export interface Surroundings<P = Pattern> {
  readonly inside?: readonly P[];
  readonly notInside?: readonly P[];
}

/** A place that may match. */
export interface Doubt {
  readonly node: Node;
  readonly reason: string;
}

export interface Search {
  readonly matches: Match[];
  readonly doubts: Doubt[];
  /** The modules that the pattern's names are aliases of, where that kept code from matching. */
  readonly aliases: ReadonlyMap<string, string>;
}

function findDoubtful(code: Code, pattern: Pattern, sure: readonly Match[]): Doubt[] {
  const known = new Set(sure.map(({ node }) => node));
  const lenient = findMatches(code, pattern, new Matcher(code, () => {}));
  return lenient
    .filter(({ node }) => !known.has(node))
    .map(({ node }) => {
      let reason = "a `use` or a `quote` may hide a name in it";
      const matcher = new Matcher(code, (doubt) => (reason = doubt));
      matcher.one(pattern.tree, node, NOTHING_FOUND, (all) => all);
      return { node, reason };
    });
}

function searchAnywhere(code: Code, pattern: Pattern): Search {
  const matcher = new Matcher(code);
  const matches = findMatches(code, pattern, matcher);
  const doubts = matcher.hasMetDoubt ? findDoubtful(code, pattern, matches) : [];
  return { matches, doubts, aliases: matcher.aliasesMet };
}

const holds = (outer: Node, inner: Node): boolean =>
  outer !== inner && outer.start <= inner.start && inner.end <= outer.end;

function narrowed(found: Search, around: Search, isWanted: boolean): Search {
  const isInside = (node: Node): boolean =>
    around.matches.some(({ nodes }) =>
      nodes.some((each) => holds(each, node) || (nodes.length > 1 && each === node)),
    );
  const doubtAbout = (node: Node): Doubt | undefined =>
    isInside(node) ? undefined : around.doubts.find((each) => holds(each.node, node));
  const unsure = found.matches.flatMap(({ node }) => {
    const doubt = doubtAbout(node);
    return doubt ? [{ node, reason: `of the code around it, ${doubt.reason}` }] : [];
  });
  return {
    matches: found.matches.filter(({ node }) => isInside(node) === isWanted && !doubtAbout(node)),
    doubts: [
      ...found.doubts.filter(({ node }) => isInside(node) === isWanted || doubtAbout(node)),
      ...unsure,
    ],
    aliases: new Map([...found.aliases, ...around.aliases]),
  };
}

/** The matches, and what would match too if a `use` or a `quote` brought in a name that it lacks. */
export function search(
  code: Code,
  pattern: Pattern,
  { inside = [], notInside = [] }: Surroundings = {},
): Search {
  let found = searchAnywhere(code, pattern);
  for (const around of [...inside, ...notInside]) {
    if (found.matches.length === 0 && found.doubts.length === 0) break;
    found = narrowed(found, searchAnywhere(code, around), inside.includes(around));
  }
  return found;
}
