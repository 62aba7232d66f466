/** What rewriting one file needs to know of the project around it. Each fact is read once. */
import { readMixFile } from "../../project/mix-file";
import { readSource } from "../../project/read";
import type { ExportsLookup } from "../../rewrite/names/bindings";
import { projectExports } from "../../rewrite/project-exports";
import { oldestAllowed } from "../../rewrite/versions";

export function exportsAmong(paths: readonly string[]): ExportsLookup {
  return projectExports(() =>
    paths.flatMap((path) => {
      try {
        return path.endsWith(".heex") ? [] : [readSource({ path }).text];
      } catch {
        // The file is reported when its own turn comes.
        return [];
      }
    }),
  );
}

/** Gives the oldest Elixir that the `mix.exs` in a folder allows, if it says. */
export function oldestElixirs(): (root: string) => string | undefined {
  const versions = new Map<string, string | undefined>();
  return (root) => {
    if (!versions.has(root)) {
      const requirement = readMixFile(root)?.elixir;
      versions.set(root, requirement ? oldestAllowed(requirement) : undefined);
    }
    return versions.get(root);
  };
}
