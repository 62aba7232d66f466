/** Globs as Elixir's `Path.wildcard/2` reads them, which is not as shells or npm's libraries do. */
import type { Dirent } from "node:fs";
import { parse, resolve, sep } from "node:path";
import { childOf, entriesOf, homeFolder, isBelow, statOf } from "./disk";
import { composed } from "./names";
import { UserError } from "../problems/problem";

/** `Path.expand/2`. */
export function expandPath(path: string, base: string): string {
  return resolve(base, path === "~" || path.startsWith("~/") ? homeFolder() + path.slice(1) : path);
}

function literal(character: string): string {
  return `\\u{${(character.codePointAt(0) as number).toString(16)}}`;
}

function characterSet(members: string): string {
  const ranges = members.replace(/([^])-([^])|[^]/gu, (member, from?: string, to?: string) =>
    from && to && from <= to
      ? `${literal(from)}-${literal(to)}`
      : [...member].map(literal).join(""),
  );
  return `[${ranges}]`;
}

const PIECE = /\\([^])|\[([^][^\]]*)\]|\*+|[^]/gu;

/** One segment of a glob: a plain name, or the test for one. */
function compile(segment: string, glob: string): string | RegExp {
  if (!/[*?[{\\]/.test(segment)) return segment;
  let depth = 0;
  const source = segment.replace(PIECE, (piece, escaped?: string, members?: string) => {
    if (escaped) return literal(escaped);
    if (members) return characterSet(members);
    if (piece[0] === "*") return "[^]*";
    if (piece === "?") return "[^]";
    if (piece === "{") {
      depth++;
      return "(?:";
    }
    if (piece === "}" && depth > 0) {
      depth--;
      return ")";
    }
    return piece === "," && depth > 0 ? "|" : literal(piece);
  });
  if (depth > 0) throw new UserError(`the glob ${glob} has a { with no } before the next /`);
  return new RegExp(`^${source}$`, "u");
}

export interface WildcardOptions {
  /** Whether wildcards match names that start with a dot. */
  readonly matchDot: boolean;
  readonly onlyFiles?: boolean;
}

/** A glob's segment: a plain name, the test for a name, or `null` for `**`. */
type Segment = string | RegExp | null;

/** The folder that a glob starts in, and its segments. Every character of `base` is a plain one. */
function parseGlob(glob: string, base: string): { start: string; steps: Segment[] } {
  const expanded = expandPath(glob, base);
  let start = base;
  while (!isBelow(expanded, start) && start !== parse(start).root) start = resolve(start, "..");
  if (!isBelow(expanded, start)) start = parse(expanded).root;
  const segments = expanded.slice(start.length).split(sep).filter(Boolean);
  if (segments.at(-1) === "**") segments.push("*");
  return { start, steps: segments.map((text) => (text === "**" ? null : compile(text, glob))) };
}

/** The sorted absolute paths that `glob` matches. */
export function wildcard(glob: string, base: string, options: WildcardOptions): string[] {
  const { start, steps } = parseGlob(glob, base);
  const found = new Set<string>();
  const openLinks = new Set<string>();
  const list = (folder: string): Dirent[] =>
    entriesOf(folder).filter(({ name }) => options.matchDot || !name.startsWith("."));

  function descend(path: string, entry: Dirent, index: number): void {
    if (entry.isDirectory()) return visit(path, index);
    const target = entry.isSymbolicLink() ? statOf(path) : undefined;
    if (!target?.isDirectory()) return;
    // Links are followed, but not round a circle.
    const identity = `${target.dev}:${target.ino}`;
    if (openLinks.has(identity)) return;
    openLinks.add(identity);
    visit(path, index);
    openLinks.delete(identity);
  }

  function visit(path: string, index: number, listed?: Dirent[]): void {
    if (index === steps.length) {
      const stats = statOf(path);
      if (stats && (!options.onlyFiles || stats.isFile())) found.add(path);
      return;
    }
    const step = steps[index];
    if (typeof step === "string") return visit(childOf(path, step), index + 1);
    const entries = listed ?? list(path);
    if (step === null) visit(path, index + 1, entries);
    for (const entry of entries) {
      if (step === null) {
        if (!entry.isFile()) descend(childOf(path, entry.name), entry, index);
      } else if (step.test(composed(entry.name))) {
        const child = childOf(path, entry.name);
        if (!entry.isFile()) visit(child, index + 1);
        else if (index === steps.length - 1) found.add(child);
      }
    }
  }

  visit(start, 0);
  return [...found].sort();
}

/** The files that a path or a glob of `inputs` or of the command line stands for. */
export function filesMatching(glob: string, base: string): string[] {
  const path = expandPath(glob, base);
  if (statOf(path)?.isFile()) return [path];
  return wildcard(glob, base, { matchDot: true, onlyFiles: true });
}

function matchesFrom(
  steps: readonly Segment[],
  names: readonly string[],
  step = 0,
  at = 0,
): boolean {
  if (step === steps.length || at === names.length)
    return step === steps.length && at === names.length;
  const segment = steps[step];
  if (segment === null) {
    return matchesFrom(steps, names, step + 1, at) || matchesFrom(steps, names, step, at + 1);
  }
  const isMatch = typeof segment === "string" ? segment === names[at] : segment.test(names[at]);
  return isMatch && matchesFrom(steps, names, step + 1, at + 1);
}

/** Whether `filesMatching` would give an absolute path for one of `globs`, if the file were there. */
export function pathMatcher(globs: readonly string[], base: string): (path: string) => boolean {
  const plain = new Set(globs.map((glob) => composed(expandPath(glob, base))));
  const parsed = globs.map((glob) => parseGlob(composed(glob), composed(base)));
  return (spelled) => {
    const path = composed(spelled);
    const matches = ({ start, steps }: ReturnType<typeof parseGlob>): boolean =>
      isBelow(path, start) && matchesFrom(steps, path.slice(childOf(start, "").length).split(sep));
    return plain.has(path) || parsed.some(matches);
  };
}
