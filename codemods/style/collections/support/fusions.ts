/** Pairs of calls that one call can stand for, as `Enum.map_join` does for `map` and `join`. */
import { type CodeFile, type Quoted } from "exfmt";
import { type WrittenCall, asCallOf, callsOf } from "../../support/find";
import { fixOrReport } from "../../support/fix";

/** A function, and its arguments after the collection. */
type Merged = readonly [target: string, ...args: Quoted[]];

export interface Fusion {
  /** The function whose result goes into `second`. */
  readonly first: string;
  readonly second: string;
  /** Gets each call's arguments after the first. Gives `null` where the pair is not this one. */
  readonly merge: (first: readonly Quoted[], second: readonly Quoted[]) => Merged | null;
}

export const MAP_JOIN: Fusion = {
  first: "Enum.map",
  second: "Enum.join",
  merge: ([mapper], joiner) => ["Enum.map_join", ...joiner, mapper],
};

export const MAP_INTO: Fusion = {
  first: "Enum.map",
  second: "Enum.into",
  merge: ([mapper], target) => (target.length === 1 ? ["Enum.into", target[0], mapper] : null),
};

export const FILTER_COUNT: Fusion = {
  first: "Enum.filter",
  second: "Enum.count",
  merge: ([test], more) => (more.length === 0 ? ["Enum.count", test] : null),
};

/** Each call of `second` whose first argument is a call of `first`, with that call. */
export function chainedCalls(
  file: CodeFile,
  first: string,
  second: string,
): { inner: WrittenCall; outer: WrittenCall }[] {
  return callsOf(file, second).flatMap((outer) => {
    const inner = outer.args.length > 0 ? asCallOf(file, outer.args[0], first) : null;
    return inner ? [{ inner, outer }] : [];
  });
}

/** Merges the pairs in a file. With `"piped"`, only those where both are steps of a pipeline. */
export function fuse(file: CodeFile, fusion: Fusion, reach: "piped" | "anywhere"): void {
  for (const { inner, outer } of chainedCalls(file, fusion.first, fusion.second)) {
    if (reach === "piped" && (inner.spelling !== "piped" || outer.spelling !== "piped")) continue;
    const [collection, ...rest] = inner.args;
    const merged = fusion.merge(rest, outer.args.slice(1));
    if (!collection || !merged || merged.some((part) => part === undefined)) continue;
    const [target, ...args] = merged;
    fixOrReport(file, outer.node, () => file.retarget(outer, target, [collection, ...args]));
  }
}
