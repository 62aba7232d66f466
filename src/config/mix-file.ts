/** What can be learned from a `mix.exs` by reading it. It is never run. */
import { join } from "node:path";
import { unwrap } from "../quoted/equal";
import { type Quoted, is, isBareList } from "../quoted/node";
import { childrenOf } from "../quoted/walking/rebuild";
import { Atom, Pair } from "../quoted/values";
import { parseSource } from "../parser/parse";
import { readSource } from "../files/read";
import { expressionEvaluator } from "./script/evaluate";
import { expandPath } from "../files/wildcard";

export interface MixDependency {
  readonly name: string;
  readonly requirement: string | null;
  /** The absolute folder of a `path:` or `in_umbrella:` dependency. */
  readonly path: string | null;
}

/** Each is `null` where the file does not say, or works it out in a way that reading cannot. */
export interface MixFile {
  readonly app: string | null;
  /** The `elixir:` requirement, such as `~> 1.15`. */
  readonly elixir: string | null;
  /** Absolute, as is `appsPath`. */
  readonly depsPath: string | null;
  readonly appsPath: string | null;
  /** From every branch, whatever the environment. */
  readonly dependencies: readonly MixDependency[];
}

const DEPENDENCY_SOURCES = ["path", "in_umbrella", "git", "github", "hex"];

/** Every expression, unwrapped, in source order. */
function* expressionsOf(root: Quoted): Generator<Quoted> {
  for (const pending = [root]; pending.length > 0;) {
    const quoted = unwrap(pending.pop() as Quoted);
    yield quoted;
    for (const child of childrenOf(quoted).toReversed()) pending.push(child);
  }
}

function keywordsOf(quoted: Quoted): Map<string, Quoted> {
  const keywords = new Map<string, Quoted>();
  for (const item of isBareList(quoted) ? quoted.map(unwrap) : []) {
    if (!(item instanceof Pair)) continue;
    const key = unwrap(item.left);
    if (key instanceof Atom) keywords.set(key.name, item.right);
  }
  return keywords;
}

/** The facts in `folder`'s `mix.exs`, or `null` if there is none that parses. */
export function readMixFile(folder: string): MixFile | null {
  const path = join(folder, "mix.exs");
  let expressions: Quoted[];
  try {
    expressions = [...expressionsOf(parseSource(readSource({ path }).text).quoted)];
  } catch {
    return null;
  }

  const attributes = new Map<string, Quoted>();
  for (const quoted of expressions) {
    const definition = is(quoted, "attribute") ? quoted.args[0] : null;
    if (is(definition, "call") && definition.args.length === 1) {
      attributes.set(definition.form, definition.args[0]);
    }
  }
  const evaluate = expressionEvaluator(path, attributes);
  const textOf = (quoted: Quoted | undefined): string | null => {
    const value = quoted === undefined ? null : evaluate(quoted);
    return value instanceof Atom ? value.name : typeof value === "string" ? value : null;
  };
  const folderOf = (quoted: Quoted | undefined): string | null => {
    const text = textOf(quoted);
    return text === null ? null : expandPath(text, folder);
  };

  const dependencyOf = (quoted: Quoted): MixDependency[] => {
    if (!(quoted instanceof Pair) && !is(quoted, "tuple")) return [];
    const [name, ...rest] = childrenOf(quoted);
    const key = unwrap(name ?? []);
    if (!(key instanceof Atom) || rest.length === 0) return [];
    if (is(name, "atom") && name.meta.format === "keyword") return [];
    const options = keywordsOf(unwrap(rest[rest.length - 1]));
    const version = textOf(rest[0]);
    const requirement = version !== null && /^[~<>=! ]*\d+\.\d/.test(version) ? version : null;
    if (requirement === null && !DEPENDENCY_SOURCES.some((source) => options.has(source)))
      return [];
    const sibling = options.has("in_umbrella") ? join(folder, "..", key.name) : null;
    return [{ name: key.name, requirement, path: folderOf(options.get("path")) ?? sibling }];
  };

  const lists = expressions.filter(isBareList).map(keywordsOf);
  const project = lists.find(
    (list) => list.has("apps_path") || (list.has("app") && list.has("version")),
  );
  const setting = (key: string): Quoted | undefined =>
    project?.get(key) ?? lists.find((list) => list.has(key))?.get(key);
  return {
    app: textOf(setting("app")),
    elixir: textOf(setting("elixir")),
    depsPath: folderOf(setting("deps_path")),
    appsPath: folderOf(setting("apps_path")),
    dependencies: expressions.flatMap(dependencyOf),
  };
}
