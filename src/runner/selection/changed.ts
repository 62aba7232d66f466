/** Finds files among those that git has named, which need not be on disk. */
import { basename, dirname, join, sep } from "node:path";
import type { Configuration } from "../../config/configuration";
import { childOf, isBelow, isForeignFolder } from "../../files/disk";
import { pathKey, realPathOf } from "../../files/names";
import { pathMatcher } from "../../files/wildcard";
import { holdsCode } from "../../languages/index";

export class ChangedFiles {
  private readonly byKey: ReadonlyMap<string, string>;
  private readonly realFolders = new Map<string, string>();

  /** `paths` are absolute, and spelled as git has them. */
  constructor(private readonly paths: readonly string[]) {
    this.byKey = new Map(paths.map((path) => [pathKey(path), path]));
  }

  /** Git's spelling of `path`, which may lead through a link to a folder or be in another case. */
  find(path: string): string | undefined {
    if (this.byKey.get(pathKey(path)) === path) return path;
    const folder = dirname(path);
    let real = this.realFolders.get(folder);
    if (real === undefined) this.realFolders.set(folder, (real = realPathOf(folder)));
    return this.byKey.get(pathKey(childOf(real, basename(path))));
  }

  /** As a walk would find them. */
  below(folder: string): string[] {
    const real = realPathOf(folder);
    const depth = childOf(real, "").split(sep).length - 1;
    return this.paths
      .filter((path) => isBelow(pathKey(path), pathKey(real)))
      .map((path) => path.split(sep).slice(depth))
      .filter((names) => !names.some(isForeignFolder))
      .map((names) => join(folder, ...names))
      .sort();
  }

  matching(glob: string, base: string): string[] {
    return this.paths.filter(pathMatcher([glob], base));
  }

  /** Has all of these files that `configuration` lists, and may have others. */
  listedBy(configuration: Configuration): string[] {
    const listed = new Set(this.paths.filter((path) => configuration.lists(path)));
    // `inputs` may reach a file through a link to its folder, which only the disk can show.
    const needsDisk = this.paths.some((path) => holdsCode(path) && !listed.has(path));
    return [...listed, ...(needsDisk ? configuration.inputs : [])];
  }
}
