/** From the keys of a `.formatter.exs` to the settings of its files. */
import { join } from "node:path";
import { isFile } from "../files/disk";
import type { LocalWithoutParens } from "../formatter/options";
import { UserError } from "../problems/problem";
import type { StyleOptions } from "../styles/style";
import type { Dependencies } from "./dependencies";
import { FORMATTER_FILE, FormatterFile } from "./formatter-file/formatter-file";
import type { OwnKey } from "./formatter-file/own-key";
import type { Surroundings } from "./script/host";
import type { MissingFeature, Settings } from "./settings";

const LIVE_VIEW_PLUGIN = "Phoenix.LiveView.HTMLFormatter";
/** These lay out plain Elixir in their own way, so exfmt would undo their work. */
const CONTRADICTING_PLUGINS = ["FreedomFormatter"];

/** What the command line says, for every configuration. */
export interface Overrides extends StyleOptions {
  /** `--migrate`, which as in `mix format` does not reach into `subdirectories`. */
  readonly migrate?: boolean;
  /** `--mix`: a configuration that exfmt cannot use is then `missing`, and not an error. */
  readonly mix?: boolean;
}

/** Everything around a configuration. Its `cwd` is where `mix format` would be run. */
export interface Situation extends Surroundings {
  readonly dependencies: Dependencies;
  readonly overrides: Overrides;
  /** The Mix project that it lies in, then those of the configurations that list it. */
  readonly projects: readonly string[];
  readonly own: OwnKey;
}

type Formatting = Pick<Settings, "options" | "missing">;

function formattingOf(file: FormatterFile, situation: Situation): Formatting {
  const { dependencies, projects, overrides, own } = situation;
  const refused = file.plugins.find((name) => CONTRADICTING_PLUGINS.includes(name));
  if (refused) {
    const message = `the plugin ${refused} contradicts the standard formatter, so exfmt cannot format this project; --mix can`;
    throw new UserError(message, { path: file.keys.path });
  }

  const missing: MissingFeature[] = [];
  const imported = file.importDeps.flatMap((name): readonly LocalWithoutParens[] => {
    const folder = dependencies.find(name, projects);
    if (folder === null) missing.push({ kind: "dependency", name });
    const path = folder && join(folder, FORMATTER_FILE);
    return path && isFile(path) ? FormatterFile.read(path, situation).exported : [];
  });
  const written = file.options;
  const heex = file.plugins.includes(LIVE_VIEW_PLUGIN);
  const options = {
    ...written,
    migrate: overrides.migrate ?? written.migrate,
    localsWithoutParens: [...imported, ...(written.localsWithoutParens ?? [])],
    keepParenlessCalls: missing.length > 0,
    heex,
    doctests: own.doctests,
    fencesIn: own.markdown ? [".md", ".livemd"] : undefined,
    elixirStyle: overrides.elixirStyle ?? own.elixirStyle,
    liveViewStyle:
      overrides.liveViewStyle ??
      own.liveViewStyle ??
      (heex ? (dependencies.liveViewVersion(projects) ?? undefined) : undefined),
  };
  for (const name of [...file.plugins, ...(heex ? file.templatePlugins : [])]) {
    if (name !== LIVE_VIEW_PLUGIN) missing.push({ kind: "plugin", name });
  }
  return { options, missing };
}

function formattingOrMix(file: FormatterFile, situation: Situation): Formatting {
  try {
    return formattingOf(file, situation);
  } catch (error) {
    if (!situation.overrides.mix || !(error instanceof UserError)) throw error;
    // Templates are counted in, as `mix format` leaves alone those that it has no plugin for.
    return { options: { heex: true }, missing: [{ kind: "configuration", name: error.message }] };
  }
}

/** Throws `UserError`. */
export function resolveSettings(file: FormatterFile, situation: Situation): Settings {
  const { projects, cwd, own } = situation;
  return {
    ...formattingOrMix(file, situation),
    root: projects[0],
    mixFolder: cwd,
    styleChoices: [],
    codemods: own.codemods ?? [],
    rules: own.rules ?? [],
  };
}
