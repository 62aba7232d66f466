/** What reading or rewriting one file needs to know of the project around it. */
import { readMixFile } from "../config/mix-file";
import type { SourceFile } from "../config/workspace";
import { readSource } from "../files/read";
import { LANGUAGES, languageOf } from "../languages/index";
import type { ExportsLookup } from "../names/bindings";
import type { FileSettings } from "../rewrite/code-file";
import { oldestAllowed } from "../versions/requirement";
import { curlyBodies } from "./curly-bodies";
import { projectExports } from "./exports";

export function exportsAmong(paths: readonly string[]): ExportsLookup {
  return projectExports(() =>
    paths.flatMap((path) => {
      try {
        return LANGUAGES[languageOf(path)].tree ? [readSource({ path }).text] : [];
      } catch {
        // The file is reported when its own turn comes.
        return [];
      }
    }),
  );
}

/** Each fact is read when it is first needed, and only once. */
export class ProjectFacts {
  private readonly exportsOf: ExportsLookup;
  private readonly hasCurlyBodies = curlyBodies();
  private readonly oldestElixirs = new Map<string, string | undefined>();

  /** `paths` are the files of the run. */
  constructor(paths: readonly string[]) {
    this.exportsOf = exportsAmong(paths);
  }

  settingsFor({ path, settings }: SourceFile): FileSettings {
    const { exportsOf, hasCurlyBodies } = this;
    return { path, exportsOf, hasCurlyBodies, elixir: this.oldestElixir(settings.root) };
  }

  /** The oldest Elixir that the `mix.exs` in `root` allows, if it says. */
  private oldestElixir(root: string): string | undefined {
    if (!this.oldestElixirs.has(root)) {
      const requirement = readMixFile(root)?.elixir;
      this.oldestElixirs.set(root, requirement ? oldestAllowed(requirement) : undefined);
    }
    return this.oldestElixirs.get(root);
  }
}
