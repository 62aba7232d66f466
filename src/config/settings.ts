/** What a project's configuration comes to for one file. Plain data, so it can cross threads. */
import type { ProjectOptions } from "../languages/language";
import type { Location } from "../problems/problem";

/** Something that `mix format` would have and exfmt lacks. `--strict` makes it an error. */
export interface MissingFeature {
  /**
   * `style` is a version of Elixir or LiveView whose layout exfmt does not have. `configuration`
   * is one that exfmt cannot use at all, which without `WorkspaceOptions.mix` is an error.
   */
  readonly kind: "dependency" | "plugin" | "style" | "configuration";
  /** The name of a dependency or a plugin. For the other kinds, a sentence. */
  readonly name: string;
}

/** A string of the `exfmt:` key, with where it was written. */
export interface ConfiguredText {
  readonly text: string;
  readonly path: string;
  readonly place?: Location;
}

/** It has `replace`, `message` or both. */
export interface ConfiguredRule {
  readonly pattern: ConfiguredText;
  readonly replace?: ConfiguredText;
  readonly message?: string;
}

export interface Settings {
  /** The folder of the nearest `mix.exs`, or else of the configuration. */
  readonly root: string;
  /** Where `mix format` would be run: at the configuration whose `subdirectories` lead here. */
  readonly mixFolder: string;
  readonly options: ProjectOptions;
  /** For `--verbose`: a sentence for each style, which says where it came from. */
  readonly styleChoices: readonly string[];
  /** Empty if exfmt does all that `mix format` would. */
  readonly missing: readonly MissingFeature[];
  readonly codemods: readonly ConfiguredText[];
  readonly rules: readonly ConfiguredRule[];
}

/** One sentence for all missing dependencies, and one for each other feature. */
export function describeMissing(features: readonly MissingFeature[]): string[] {
  const named = (kind: MissingFeature["kind"]): string[] => [
    ...new Set(features.filter((each) => each.kind === kind).map(({ name }) => name)),
  ];
  const missing = named("dependency");
  const subject =
    missing.length === 1 ? `dependency ${missing[0]} is` : `dependencies ${missing.join(", ")} are`;
  return [
    ...(missing.length === 0
      ? []
      : [`the ${subject} not on disk, so local calls without parentheses are left without them`]),
    ...named("plugin").map(
      (name) => `the plugin ${name} is not run, so its own changes are not made; --mix runs it`,
    ),
    ...named("style"),
    ...named("configuration"),
  ];
}
