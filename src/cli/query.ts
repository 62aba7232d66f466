/** What `search` and `rewrite` share: the flags that narrow a pattern, and help when it finds nothing. */
import { type Query, compileQuery } from "../runner/codemods/plan";
import { runOnFiles } from "../runner/pool";
import type { SearchResult } from "../runner/search-task";
import type { Outcome } from "../runner/tasks";
import type { Flag, Flags } from "./command";
import type { Run } from "./run";

export const QUERY_FLAGS: readonly Flag[] = [
  { name: "inside", value: "pattern", help: "only matches within code that this matches" },
  { name: "not-inside", value: "pattern", help: "only matches outside such code" },
];

/** Throws `UserError` if one of the patterns is malformed. */
export function queryOf(pattern: string, flags: Flags): Query {
  const query = { pattern, inside: flags.values("inside"), notInside: flags.values("not-inside") };
  compileQuery(query);
  return query;
}

export function searchFiles({ files, pool }: Run, query: Query): Promise<Outcome<SearchResult>[]> {
  return runOnFiles("search", { ...query, paths: files.map(({ path }) => path) }, files, pool);
}

/** Says which full names to write, where the names in a pattern are aliases in the files. */
export function explainAliases(run: Run, outcomes: readonly Outcome<SearchResult>[]): void {
  const modules = new Map<string, Set<string>>();
  for (const [name, module] of outcomes.flatMap((each) =>
    each.problem ? [] : each.result.aliases,
  ))
    modules.set(name, (modules.get(name) ?? new Set<string>()).add(module));
  for (const [name, full] of modules) {
    const choices = [...full].sort().join(" or ");
    run.notice({ message: `${name} is an alias in these files; write ${choices} in the pattern` });
  }
}
