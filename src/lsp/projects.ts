/** Each document's settings, kept until a file that they came from changes. */
import { readFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describeMissing } from "../config/settings";
import { type SourceFile, Workspace } from "../config/workspace";
import { isBelow, isFile } from "../files/disk";
import { LANGUAGES, type LanguageName, languageForEditor, languageOf } from "../languages/index";

/** A configuration can also depend on what a glob finds, which no one file shows. */
const MAX_AGE_SECONDS = 10;

interface Document {
  readonly uri: string;
  readonly languageId: string;
}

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
    private readonly usesMix: boolean,
  ) {
    this.folders = folderUris.flatMap((uri) => localPath(uri) ?? []);
  }

  /** By its name, or by what the editor calls it if the name has no extension. */
  languageOf({ uri, languageId }: Document): LanguageName {
    const path = localPath(uri);
    if (path !== null && extname(path) !== "") return languageOf(path);
    const language = languageForEditor(languageId);
    // The editor would not send a buffer with no file if it did not take it for Elixir of some kind.
    return path === null && language === "other" ? "elixir" : language;
  }

  /** As the command line would see it from the editor's folder. Throws `UserError`. */
  fileOf(document: Document): SourceFile {
    return { ...this.fileAt(this.pathOf(document)), language: this.languageOf(document) };
  }

  forget(document: Document): void {
    this.known.delete(this.pathOf(document));
  }

  /** A document that has no file yet stands in the first folder. */
  pathOf(document: Document): string {
    const [extension] = LANGUAGES[this.languageOf(document)].extensions;
    return (
      localPath(document.uri) ?? join(this.folders[0] ?? process.cwd(), `untitled${extension}`)
    );
  }

  /** As `fileOf`, for a file that need not be open. */
  fileAt(path: string): SourceFile {
    const known = this.known.get(path);
    const isFresh =
      known !== undefined &&
      process.uptime() < known.expiry &&
      known.sources.every(([source, content]) => contentOf(source) === content);
    if (isFresh) return known.file;

    const cwd = this.folders.find((folder) => isBelow(path, folder)) ?? dirname(path);
    const workspace = new Workspace({ cwd, mix: this.usesMix });
    const file = workspace.fileAt(path);
    const sources = [...workspace.sources].map((source) => [source, contentOf(source)] as const);
    this.known.set(path, { file, sources, expiry: process.uptime() + MAX_AGE_SECONDS });
    for (const message of describeMissing(this.usesMix ? [] : file.settings.missing)) {
      if (!this.mentioned.has(message)) this.notify(message);
      this.mentioned.add(message);
    }
    return file;
  }
}
