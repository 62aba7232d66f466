/** What a project's configuration comes to for one file. Plain data, so it can cross threads. */
import type { ProjectOptions } from "../languages/language";

/** Something that `mix format` would have and exfmt lacks. `--strict` makes it an error. */
export interface MissingFeature {
  readonly kind: "dependency" | "plugin" | "liveView";
  /** For `liveView`, its version. */
  readonly name: string;
}

export interface Settings {
  /** The folder of the nearest `mix.exs`, or else of the configuration. */
  readonly root: string;
  readonly options: ProjectOptions;
  /** For `--verbose`: a sentence for each style, which says where it came from. */
  readonly styleChoices: readonly string[];
  readonly missing: readonly MissingFeature[];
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
      (name) => `the plugin ${name} is not run, so what it formats is left as it is`,
    ),
    ...named("liveView").map(
      (version) =>
        `LiveView ${version} is older than 1.2, so the layout of templates is left as it is`,
    ),
  ];
}
