/** What `mix credo` would do in a project: its `.credo.exs` files merged over Credo's defaults. */
import { pathMatcher } from "../../files/wildcard";
import type { Placed } from "../script/placed";
import { asBoolean } from "../script/values";
import type { CredoFiles, WrittenCheck, WrittenChecks } from "./credo-file";
import { readChecks, readCredoFiles, readFiles } from "./credo-file";
import * as defaults from "./defaults";

export interface CredoCheck extends WrittenCheck {
  /** Whether `mix credo` runs it only with `--strict`, or with `strict: true`. */
  readonly isLowPriority: boolean;
}

export interface CredoConfig {
  /** Where `mix credo` would be run. */
  readonly folder: string;
  /** The files that were read. With none, all is as Credo's defaults have it. */
  readonly paths: readonly string[];
  readonly strict: boolean;
  readonly files: CredoFiles;
  /** Those that are on. A check that is listed twice, with other parameters, is here twice. */
  readonly enabled: readonly CredoCheck[];
  /** The names of those that a file of the project turns off. */
  readonly disabled: readonly string[];
}

/** The entries that are left for the checks, each file's overriding those before it. */
export function mergeChecks(
  base: readonly WrittenCheck[],
  files: readonly WrittenChecks[],
): readonly WrittenCheck[] {
  return files.reduce((earlier, { checks, replacesEarlier }) => {
    const kept = replacesEarlier ? [] : earlier;
    const isTurnedOff = ({ name }: WrittenCheck): boolean =>
      checks.some((check) => check.name === name && !check.isOn);
    return [
      ...kept.filter(({ name }) => !checks.some((check) => check.name === name)),
      ...checks.filter((check) => !check.isOn || !isTurnedOff(check)),
    ];
  }, base);
}

function isLowPriority({ name, parameters: { priority } }: WrittenCheck): boolean {
  if (typeof priority === "number") return priority <= -10;
  if (typeof priority === "string") return priority === "low" || priority === "ignore";
  return defaults.lowPriorityChecks().includes(name);
}

/** `sources` gains each file that is read or looked for. Throws `UserError`. */
export function readCredoConfig(folder: string, sources = new Set<string>()): CredoConfig {
  const files = readCredoFiles(folder, sources);
  const base = defaults.enabledByDefault().map((name) => ({
    name,
    section: "enabled" as const,
    isOn: true,
    parameters: defaults.DEFAULT_PARAMETERS[name] ?? {},
    unknown: [],
  }));
  const checks = mergeChecks(
    base,
    files.map((file) => readChecks(file)),
  );
  const last = (key: string): Placed | undefined =>
    files.flatMap(({ keys }) => keys?.get(key) ?? []).at(-1);
  return {
    folder,
    paths: files.map(({ path }) => path),
    strict: last("strict")?.as(asBoolean) ?? false,
    files: readFiles(last("files")) ?? defaults.defaultFiles(),
    enabled: checks
      .filter(({ isOn }) => isOn)
      .map((check) => ({
        ...check,
        files: check.files ?? defaults.DEFAULT_CHECK_FILES[check.name],
        isLowPriority: isLowPriority(check),
      })),
    disabled: checks.filter(({ isOn }) => !isOn).map(({ name }) => name),
  };
}

function filesMatcher(files: CredoFiles, folder: string): (path: string) => boolean {
  // A pattern that names a folder stands for the Elixir files below it.
  const matcher = (patterns: readonly string[]): ((path: string) => boolean) =>
    pathMatcher(
      patterns.flatMap((pattern) => [pattern, `${pattern || "."}/**/*.{ex,exs}`]),
      folder,
    );
  const isIncluded = matcher(files.included.length > 0 ? files.included : ["."]);
  const isExcluded = matcher(files.excluded.filter((pattern) => typeof pattern === "string"));
  const regexes = files.excluded.filter((pattern) => pattern instanceof RegExp);
  return (path) =>
    isIncluded(path) &&
    !isExcluded(path) &&
    !regexes.some((regex) => regex.test(path.replaceAll("\\", "/")));
}

/** Tells whether Credo would run a check on the file at an absolute path. It reads no files. */
export function checkMatchers(
  config: CredoConfig,
): (check: CredoCheck) => (path: string) => boolean {
  const matchesProject = filesMatcher(config.files, config.folder);
  // Each check asks about the same file in turn.
  let latest = { path: "", isMatch: false };
  const isInProject = (path: string): boolean => {
    if (latest.path !== path) latest = { path, isMatch: matchesProject(path) };
    return latest.isMatch;
  };
  return ({ files }) => {
    const matchesCheck = files && filesMatcher(files, config.folder);
    return matchesCheck ? (path) => isInProject(path) && matchesCheck(path) : isInProject;
  };
}
