/** Each document's settings, kept until a file that they came from changes. */
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { isBelow, isFile } from "../files/disk";
import { describeMissing } from "../config/settings";
import { type SourceFile, Workspace } from "../config/workspace";

/** A configuration can also depend on what a glob finds, which no one file shows. */
const MAX_AGE_SECONDS = 10;

interface Known {
  readonly file: SourceFile;
  readonly expiry: number;
  /** Contents, not times: two edits can fall within one tick of the clock. */
  readonly sources: readonly (readonly [path: string, content: string | null])[];
}

function contentOf(path: string): string | null {
  try {
    return isFile(path) ? readFileSync(path, "latin1") : null;
  } catch {
    return null;
  }
}

function localPath(uri: string): string | null {
  try {
    return fileURLToPath(uri);
  } catch {
    return null;
  }
}

/** It asks the disk on each use, so it needs no client to watch files. */
export class Projects {
  private readonly known = new Map<string, Known>();
  private readonly mentioned = new Set<string>();
  private readonly folders: readonly string[];

  constructor(
    folderUris: readonly string[],
    private readonly notify: (message: string) => void,
  ) {
    this.folders = folderUris.flatMap((uri) => localPath(uri) ?? []);
  }

  /** A document that has no file yet stands in the first folder. */
  pathOf({ uri, languageId }: { readonly uri: string; readonly languageId: string }): string {
    const name = /heex/i.test(languageId) ? "untitled.heex" : "untitled.exs";
    return localPath(uri) ?? join(this.folders[0] ?? process.cwd(), name);
  }

  /** As the command line would see it from the editor's folder. Throws `UserError`. */
  fileAt(path: string): SourceFile {
    const known = this.known.get(path);
    const isFresh =
      known !== undefined &&
      process.uptime() < known.expiry &&
      known.sources.every(([source, content]) => contentOf(source) === content);
    if (isFresh) return known.file;

    const cwd = this.folders.find((folder) => isBelow(path, folder)) ?? dirname(path);
    const workspace = new Workspace({ cwd });
    const file = workspace.fileAt(path);
    const sources = [...workspace.sources].map((source) => [source, contentOf(source)] as const);
    this.known.set(path, { file, sources, expiry: process.uptime() + MAX_AGE_SECONDS });
    for (const message of describeMissing(file.settings.missing)) {
      if (!this.mentioned.has(message)) this.notify(message);
      this.mentioned.add(message);
    }
    return file;
  }

  forget(path: string): void {
    this.known.delete(path);
  }
}
