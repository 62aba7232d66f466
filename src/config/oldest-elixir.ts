/** The oldest Elixir that a project's code must run on. */
import { compareVersions } from "../versions/compare";
import { oldestAllowed } from "../versions/requirement";
import { Dependencies } from "./dependencies";

/**
 * From the `elixir:` requirement of the `mix.exs` in `root`. An umbrella's own files are loaded
 * with each of its apps, so it gets the oldest of them all. An app that does not say gets that too.
 */
export function oldestElixir(
  root: string,
  dependencies = new Dependencies(new Set()),
): string | undefined {
  const [oldest] = [root, ...dependencies.appsOf(root)]
    .flatMap((folder) => dependencies.mixFile(folder)?.elixir ?? [])
    .map(oldestAllowed)
    .sort(compareVersions);
  if (oldest) return oldest;
  const umbrella = dependencies.umbrellaOf(root);
  return umbrella === null ? undefined : oldestElixir(umbrella, dependencies);
}
