/** Puts the skim, the formatter and the template formatter together for Elixir source. */
import type { FormatterOptions } from "../formatter/options";
import { settleChanges } from "../skim/settle";
import { settleCode } from "../verify/settle-code";
import type { FileFormatter, ProjectOptions } from "./language";

/**
 * The options that the layout of Elixir code does not depend on, which the skim need not know.
 * The type makes this list complete.
 */
const NOT_FOR_CODE: Readonly<Record<Exclude<keyof ProjectOptions, keyof FormatterOptions>, true>> =
  {
    heex: true,
    heexLineLength: true,
    inlineMatcher: true,
    migrateEexToCurlyInterpolation: true,
    keptAttributes: true,
    keptTags: true,
    doctests: true,
    fencesIn: true,
    doctestLineLength: true,
    keepsBlankFile: true,
    leavesCode: true,
    pluginLayouts: true,
  };

/** All the files of a folder share one object of options. */
const optionsForCode = new WeakMap<ProjectOptions, FormatterOptions>();

function forCode(options: ProjectOptions): FormatterOptions {
  let chosen = optionsForCode.get(options);
  if (!chosen) {
    const entries = Object.entries(options).filter(([name]) => !Object.hasOwn(NOT_FOR_CODE, name));
    optionsForCode.set(options, (chosen = Object.fromEntries(entries)));
  }
  return chosen;
}

export async function loadCodeFormatter(
  options: ProjectOptions,
  source: string,
): Promise<FileFormatter> {
  const heex = options.heex && source.includes("~H") ? await import("../heex/index") : null;
  const sigils = heex?.sigilSettler(options);
  const { pluginLayouts } = options;
  const reshape = pluginLayouts && (await import("./plugin-layout")).reshapeFor(pluginLayouts);
  return {
    settle(text) {
      const quick = settleChanges(text, forCode(options), sigils);
      const plain =
        quick === null ? settleCode(text, options, { sigils }) : { text: quick, left: [] };
      // A plugin's own layout is tried only on a file that `mix format` would change.
      if (!reshape || plain.text === text) return plain;
      return settleCode(text, { ...options, reshape }, { sigils });
    },
  };
}
