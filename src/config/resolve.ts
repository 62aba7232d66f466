/** From the keys of a `.formatter.exs` to the settings of its files. */
import type { ProjectOptions } from "../languages/language";
import { UserError } from "../problems/problem";
import { exportsOf } from "./exports/imports";
import type { FormatterFile } from "./formatter-file/formatter-file";
import type { OwnKey } from "./formatter-file/own-key";
import { pluginEffects } from "./plugins/effects";
import { LIVE_VIEW_PLUGIN } from "./plugins/table";
import type { MissingFeature, Settings } from "./settings";
import type { Situation } from "./situation";
import { chooseElixir, chooseLiveView } from "./styles/choice";

interface Formatting extends Pick<Settings, "options" | "missing" | "styleChoices"> {
  /** The few options that differ from file to file. */
  readonly optionsFor: (path: string) => ProjectOptions;
}

const named = (kind: MissingFeature["kind"], names: readonly string[]): MissingFeature[] =>
  names.map((name) => ({ kind, name }));

function withOwnKey(options: ProjectOptions, { doctests, markdown }: OwnKey): ProjectOptions {
  const fencesIn = markdown && [...new Set([".md", ".livemd", ...(options.fencesIn ?? [])])];
  return { ...options, ...(doctests && { doctests }), ...(fencesIn && { fencesIn }) };
}

function formattingOf(file: FormatterFile, situation: Situation): Formatting {
  const plugins = pluginEffects(file, situation);
  const imported = file.importDeps.map((name) => exportsOf(name, situation));
  const absent = file.importDeps.filter((_, index) => imported[index] === undefined);
  const [elixir, liveView] = [chooseElixir(situation), chooseLiveView(situation)];
  // Codemods need LiveView's version in any project, but it shapes the layout only with the plugin.
  const hasTemplates = file.plugins.includes(LIVE_VIEW_PLUGIN);
  const styles = hasTemplates ? [elixir, liveView] : [elixir];
  const written = file.options;
  return {
    options: {
      ...written,
      ...(hasTemplates && file.templateOptions),
      migrate: situation.overrides.migrate ?? written.migrate,
      migratesInAnyStyle: situation.overrides.migrate || undefined,
      localsWithoutParens: [...imported, written.localsWithoutParens].flatMap((it) => it ?? []),
      keepParenlessCalls: absent.length > 0,
      elixirStyle: elixir.version,
      liveViewStyle: liveView.version,
      ...(liveView.isUnknown && { migrateEexToCurlyInterpolation: false }),
    },
    optionsFor: (path) => withOwnKey(plugins.optionsFor(path), situation.own),
    styleChoices: styles.map(({ explanation }) => explanation),
    missing: [
      ...named("dependency", absent),
      ...named("plugin", plugins.notRun),
      ...named(
        "style",
        styles.flatMap(({ doubt }) => doubt ?? []),
      ),
    ],
  };
}

function formattingOrMix(file: FormatterFile, situation: Situation): Formatting {
  try {
    return formattingOf(file, situation);
  } catch (error) {
    if (!situation.overrides.mix || !(error instanceof UserError)) throw error;
    return {
      // Templates are counted in, as `mix format` leaves alone those that it has no plugin for.
      options: { heex: true },
      optionsFor: () => ({}),
      styleChoices: [],
      missing: named("configuration", [error.message]),
    };
  }
}

/** Files with equal settings get the same object, which caches are keyed by. Throws `UserError`. */
export function resolveSettings(
  file: FormatterFile,
  situation: Situation,
): (path: string) => Settings {
  const { projects, cwd, own } = situation;
  const { optionsFor, ...formatting } = formattingOrMix(file, situation);
  const variants = new Map<string, Settings>();
  return (path) => {
    const particular = optionsFor(path);
    const key = Object.entries(particular).join();
    const settings = variants.get(key) ?? {
      ...formatting,
      options: { ...formatting.options, ...particular },
      root: projects[0],
      mixFolder: cwd,
      codemods: own.codemods ?? [],
      rules: own.rules ?? [],
    };
    variants.set(key, settings);
    return settings;
  };
}
