/** What a project's configuration comes to for one file. Plain data, so it can cross threads. */
import type { HeexOptions } from "../heex/options";

export type Language = "elixir" | "template" | "other";

export function languageOf(path: string): Language {
  if (path.endsWith(".ex") || path.endsWith(".exs")) return "elixir";
  return path.endsWith(".heex") ? "template" : "other";
}

export type ProjectOptions = Omit<HeexOptions, "formatSigil">;

/** Something that `mix format` would have and exfmt lacks. `--strict` makes it an error. */
export interface Gap {
  readonly kind: "dependency" | "plugin" | "liveView";
  /** For `liveView`, its version. */
  readonly name: string;
}

export interface Settings {
  /** The folder of the nearest `mix.exs`, or else of the configuration. */
  readonly root: string;
  readonly options: ProjectOptions;
  /** Whether `.heex` files and `~H` sigils are laid out. */
  readonly formatsTemplates: boolean;
  readonly gaps: readonly Gap[];
}

/** One sentence for all missing dependencies, and one for each other gap. */
export function describeGaps(gaps: readonly Gap[]): string[] {
  const named = (kind: Gap["kind"]): string[] => [
    ...new Set(gaps.filter((gap) => gap.kind === kind).map((gap) => gap.name)),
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
