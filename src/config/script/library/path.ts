/** `Path`. */
import { basename, isAbsolute, relative } from "node:path";
import { isBelow } from "../../../files/disk";
import { UserError } from "../../../problems/problem";
import { expandPath, wildcard } from "../../../files/wildcard";
import type { Host, Module } from "../host";
import { ScriptError, type Value, asList, isTruthy, onlyOption, toText } from "../values";
import { overStrings } from "./string";

/** Unlike Node's, Elixir's join leaves `..` and a leading `.` in place. */
function join(parts: readonly string[]): string {
  const joined = parts
    .filter(Boolean)
    .join("/")
    .replace(/\/(?:\.?\/)+/g, "/");
  return joined.length > 1 ? joined.replace(/\/$/, "") : joined;
}

function extname(path: string): string {
  return /(?<=[^/])\.[^./]*$/.exec(path)?.[0] ?? "";
}

function without(path: string, suffix: string): string {
  return path.endsWith(suffix) ? path.slice(0, path.length - suffix.length) : path;
}

function relativeTo(path: string, from: string): string {
  if (isAbsolute(path) !== isAbsolute(from)) return path;
  const steps = relative(from, path);
  return isAbsolute(path) && /^\.\.(\/|$)/.test(steps) ? path : steps || ".";
}

export function expand(host: Host, path: Value, base: Value = "."): string {
  return expandPath(toText(path), expandPath(toText(base), host.surroundings.cwd));
}

/** The matches start as the glob does: with `/`, with `../`, or from the current folder. */
function matches(host: Host, glob: string, matchDot: boolean): string[] {
  const { cwd } = host.surroundings;
  try {
    const paths = wildcard(glob, cwd, { matchDot });
    const climb = /^(?:\.\.\/)*/.exec(glob)?.[0] ?? "";
    const start = expandPath(climb, cwd);
    return isAbsolute(glob)
      ? paths
      : paths.map((path) =>
          isBelow(path, start) ? climb + relative(start, path) : relative(cwd, path) || ".",
        );
  } catch (error) {
    throw error instanceof UserError ? new ScriptError(error.message) : error;
  }
}

export const PATH: Module = {
  ...overStrings({
    "basename/1,2": (path, suffix = "") => without(basename(path), suffix),
    "dirname/1": (path) => (path.includes("/") ? path.replace(/\/+[^/]*$/, "") || "/" : "."),
    "extname/1": extname,
    "relative_to/2": relativeTo,
    "rootname/1,2": (path, suffix = extname(path)) => without(path, suffix),
    "split/1": (path) => [
      ...(path.startsWith("/") ? ["/"] : []),
      ...path.split("/").filter(Boolean),
    ],
  }),
  "absname/1,2": (host, path, base = host.surroundings.cwd) =>
    join(isAbsolute(toText(path)) ? [toText(path)] : [toText(base), toText(path)]),
  "expand/1,2": expand,
  "join/1": (_, parts) => join(asList(parts).map(toText)),
  "join/2": (_, left, right) => join([toText(left), toText(right)]),
  "relative_to_cwd/1": (host, path) => relativeTo(toText(path), host.surroundings.cwd),
  "wildcard/1,2": (host, glob, options = []) =>
    matches(host, toText(glob), isTruthy(onlyOption(options, "match_dot"))),
};
