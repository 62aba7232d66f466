/** The group `credo` as one project has it: the fixes for the checks that it enables. */
import { type CredoCheck, checkMatchers, readCredoConfig } from "../../config/credo/credo-config";
import { UserError } from "../../problems/problem";
import { type Codemod, type OptionValues, optionsFor } from "../../rewrite/codemod";
import { withMajority } from "./credo-majority";

export const CREDO_GROUP = "credo";

export interface CredoFix {
  readonly codemod: Codemod;
  /** The check's parameters. */
  readonly options: OptionValues;
  /** Whether Credo's lists of files give the check this one. */
  readonly appliesTo: (path: string) => boolean;
}

/** A parameter as one would type it after `--option`. */
function spelled(value: unknown): string {
  if (Array.isArray(value)) return value.map(spelled).join(",");
  if (!(value instanceof RegExp)) return String(value ?? "nil").replace(/^Elixir\./, "");
  return `~r/${value.source}/${value.flags.replace(/[^ims]/g, "")}`;
}

/** Throws `UserError` if the fix cannot follow a parameter. `path` is the file that gave it. */
function optionsOf(codemod: Codemod, check: CredoCheck, path: string | undefined): OptionValues {
  const keys = Object.keys(codemod.options ?? {});
  const unknown = check.unknown.find((key) => keys.includes(key));
  if (unknown !== undefined) {
    throw new UserError(`cannot evaluate the parameter ${unknown} of ${check.name}`, { path });
  }
  const given = keys.filter((key) => Object.hasOwn(check.parameters, key));
  const options = Object.fromEntries(given.map((key) => [key, spelled(check.parameters[key])]));
  try {
    return optionsFor(codemod, options);
  } catch (error) {
    throw new UserError((error as Error).message, { path });
  }
}

/**
 * The fixes among `group` for the project in `folder`, in the group's order. `sources` gains the
 * files that the answer depends on. Throws `UserError`.
 */
export function credoFixes(
  group: readonly Codemod[],
  folder: string,
  sources?: Set<string>,
): CredoFix[] {
  const config = readCredoConfig(folder, sources);
  const matcherFor = checkMatchers(config);
  return group.flatMap((codemod) =>
    config.enabled
      .filter(({ name }) => name === codemod.check)
      .map((check) => {
        const appliesTo = matcherFor(check);
        const given = optionsOf(codemod, check, config.paths.at(-1));
        return { codemod, appliesTo, options: withMajority(check.name, given, folder, appliesTo) };
      }),
  );
}
