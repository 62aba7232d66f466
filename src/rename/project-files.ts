/** The project around the files of a rename, which is read whole even if only some of it may change. */
import { dirname, join, resolve } from "node:path";
import type { Project } from "./project";
import { curlyBodies } from "../project/curly-bodies";
import { isFile, upwardsFrom } from "../files/disk";
import { readMixFile } from "../config/mix-file";
import { UserError } from "../problems/problem";
import { readSource } from "../files/read";
import { sourceFilesBelow } from "../files/walk";
import { filesMatching } from "../files/wildcard";
import type { SourceFile } from "../config/workspace";
import { type Code, type CodeSettings, readCode } from "../rewrite/code";
import type { Codemod } from "../rewrite/codemod";
import { doctestParts } from "../rewrite/doctests";
import type { ExportsLookup } from "../names/bindings";
import { CodemodError, applyCodemods } from "../rewrite/run";
import { ElixirSyntaxError } from "../tokenizer/error";
import { projectExports } from "../project/exports";

const UNREAD = "{lib,priv,docs,guides,notebooks}/**/*.{eex,leex,md,livemd}";
const UNREAD_GLOBS = ["README.md", UNREAD, `apps/*/${UNREAD}`];

/** The umbrella, for one of its apps. */
function topOf(root: string): string {
  const above = dirname(dirname(root));
  return isFile(join(above, "mix.exs")) && readMixFile(above)?.appsPath === dirname(root)
    ? above
    : root;
}

/** A file that cannot be read is reported in its own turn, if it is one of the run's. */
function textOf(file: Parameters<typeof readSource>[0]): string {
  try {
    return readSource(file).text;
  } catch (error) {
    if (error instanceof UserError) return "";
    throw error;
  }
}

/** The files that a test gives to `doctest_file`, which looks for them from the Mix project's folder. */
function doctestFiles(path: string, text: string): string[] {
  return [...text.matchAll(/\bdoctest_file[\s(]+"([^"]+)"/g)].flatMap(([, name]) => {
    const root = [...upwardsFrom(dirname(path))].find((each) => isFile(join(each, "mix.exs")));
    return root !== undefined && isFile(resolve(root, name)) ? [resolve(root, name)] : [];
  });
}

export class RenameProject implements Project {
  readonly paths: readonly string[];
  /** The project's files that are not the run's. */
  private readonly others: readonly string[];
  private readonly tops: readonly string[];
  private readonly texts: ReadonlyMap<string, string>;
  private readonly exportsOf: ExportsLookup;
  private readonly hasCurlyBodies = curlyBodies();

  constructor(files: readonly SourceFile[]) {
    const roots = [...new Set(files.map(({ settings }) => settings.root))];
    const isProject = (root: string): boolean =>
      ["mix.exs", ".formatter.exs"].some((name) => isFile(join(root, name)));
    this.tops = [...new Set(roots.filter(isProject).map(topOf))];
    const own = new Set(files.map(({ path }) => path));
    const all = new Set(this.tops.flatMap((top) => sourceFilesBelow(top, [])));
    this.others = [...all].filter((path) => !own.has(path));
    this.paths = [...own, ...this.others];
    const sources = [...files, ...this.others.map((path) => ({ path }))];
    this.texts = new Map(sources.map((file) => [file.path, textOf(file)]));
    this.exportsOf = projectExports(() => [...this.texts.values()]);
  }

  *files(test: (text: string, path: string) => boolean): Iterable<Code> {
    for (const [path, text] of this.texts) {
      if (!test(text, path)) continue;
      let code: Code;
      try {
        code = readCode(text, this.settingsFor(path));
      } catch (error) {
        if (error instanceof ElixirSyntaxError) continue;
        throw error;
      }
      yield code;
    }
  }

  /** Those of `others` that the codemod would change. */
  othersNeeding(codemod: Codemod): string[] {
    return this.others.filter((path) => {
      const text = this.texts.get(path) ?? "";
      const settings = { ...this.settingsFor(path), isOnePass: true };
      try {
        return applyCodemods(text, [codemod], settings).text !== text;
      } catch (error) {
        if (error instanceof ElixirSyntaxError || error instanceof CodemodError)
          return error instanceof CodemodError;
        throw error;
      }
    });
  }

  /** The guides and EEx templates, which exfmt does not read as code. */
  *unread(): Iterable<{ path: string; text: string }> {
    const paths = new Set([
      ...this.tops.flatMap((top) => UNREAD_GLOBS.flatMap((glob) => filesMatching(glob, top))),
      ...[...this.texts].flatMap(([path, text]) => doctestFiles(path, text)),
    ]);
    for (const path of paths) yield { path, text: textOf({ path }) };
  }

  private settingsFor(path: string): CodeSettings {
    const { exportsOf, hasCurlyBodies } = this;
    return { path, exportsOf, hasCurlyBodies, openDocs: doctestParts };
  }
}
