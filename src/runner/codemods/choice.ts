/** Which codemods run on a file, and with which options. That can depend on the file's project. */
import type { Settings } from "../../config/settings";
import type { SourceFile } from "../../config/workspace";
import { LANGUAGES } from "../../languages/index";
import { once } from "../../problems/once";
import type { Codemod, OptionValues } from "../../rewrite/codemod";
import type { RunSettings } from "../../rewrite/run";
import { configuredCodemods, configuredRule } from "./configured";
import { CREDO_GROUP, credoFixes } from "./credo";
import { credoExemptions } from "./credo-comments";
import { builtInNamed, findCodemods, namesIn } from "./find";

export interface Choice extends Pick<RunSettings, "optionsByCodemod" | "exemptLines"> {
  readonly codemods: readonly Codemod[];
}

/** Throws `UserError` for a mistake in the file's configuration. */
export type Chooser = (file: SourceFile) => Choice;

/** What one name stands for. */
interface Named {
  readonly name: string;
  readonly codemods: readonly Codemod[];
}

function chooserAmong(all: readonly Named[], settings: Settings, sources?: Set<string>): Chooser {
  const always = all.flatMap(({ name, codemods }) => (name === CREDO_GROUP ? [] : codemods));
  const fixes = all.some(({ name }) => name === CREDO_GROUP)
    ? credoFixes(builtInNamed(CREDO_GROUP), settings.mixFolder, sources)
    : [];
  return ({ path, language }) => {
    if (LANGUAGES[language].reader === null) return { codemods: [] };
    const applied = fixes.filter(({ appliesTo }) => appliesTo(path));
    const optionsByCodemod: Record<string, OptionValues> = {};
    for (const { codemod, options } of applied) optionsByCodemod[codemod.name] ??= options;
    const codemods = [...new Set([...applied.map(({ codemod }) => codemod), ...always])];
    return { codemods, optionsByCodemod, exemptLines: credoExemptions };
  };
}

/** Reads each project's configuration once, however many files it has. */
function byProject(make: (settings: Settings) => Chooser): Chooser {
  const choosers = new Map<Settings, () => Chooser>();
  return (file) => {
    const { settings } = file;
    const chooser = choosers.get(settings) ?? once(() => make(settings));
    choosers.set(settings, chooser);
    return chooser()(file);
  };
}

/** For names from the command line, which are separated by commas. Throws `UserError`. */
export async function chooserForNames(names: string): Promise<Chooser> {
  const named = await Promise.all(
    namesIn(names).map(async (name) => ({ name, codemods: await findCodemods(name) })),
  );
  return byProject((settings) => chooserAmong(named, settings));
}

/** For the `exfmt:` key of each file's configuration. `sources` gains the other files that it reads. */
export function configuredChooser(sources?: Set<string>): Chooser {
  return byProject((settings) => {
    const named = settings.codemods.map((entry) => ({
      name: entry.text,
      codemods: configuredCodemods(entry),
    }));
    const rules = { name: "rules", codemods: settings.rules.map(configuredRule) };
    return chooserAmong([...named, rules], settings, sources);
  });
}
