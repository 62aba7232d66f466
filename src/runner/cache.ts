/**
 * Remembers which contents are formatted. An entry is a digest of exfmt's build, a file's options
 * and its bytes. No time or path goes into it, so it cannot go stale: it can only be missing.
 */
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { statOf } from "../files/disk";
import type { Settings } from "../config/settings";
import type { SourceFile } from "../config/workspace";
import { temporaryBeside } from "../files/write";

/** The build puts the bundle's own digest here. */
declare const EXFMT_BUILD: string;

const DIGEST_LENGTH = 22;
const MAX_ENTRIES = 20_000;
const MAX_PROJECTS = 64;

const settingsDigests = new WeakMap<Settings, string>();

function digest(prefix: string, content: string | Uint8Array): string {
  return createHash("sha256")
    .update(prefix)
    .update(content)
    .digest("base64url")
    .slice(0, DIGEST_LENGTH);
}

/** JSON has no form for a regular expression or an infinite width. */
function spelledOut(_key: string, value: unknown): unknown {
  return value instanceof RegExp || value === Infinity ? { spelled: String(value) } : value;
}

export function entryFor({ settings, language }: SourceFile, bytes: Uint8Array): string {
  let prefix = settingsDigests.get(settings);
  if (prefix === undefined) {
    // Widths are counted by the Unicode tables of the Node that runs.
    const facts = [process.versions.unicode, settings.options];
    settingsDigests.set(
      settings,
      (prefix = digest(EXFMT_BUILD, JSON.stringify(facts, spelledOut))),
    );
  }
  return digest(`${prefix}${language}\n`, bytes);
}

function cacheFolder(): string {
  const { EXFMT_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (EXFMT_CACHE_DIR) return EXFMT_CACHE_DIR;
  const base = [XDG_CACHE_HOME, LOCALAPPDATA].find((path) => path && isAbsolute(path));
  return join(base ?? join(homedir(), ".cache"), "exfmt");
}

/** The folder may be one that the user named, so only files of this form are ever removed. */
const OWN_FILE = /^(?:[\w-]{22}\.formatted|\.exfmt-\d+-\w+\.tmp)$/;

function removeOldest(folder: string): void {
  const paths = fs
    .readdirSync(folder)
    .filter((name) => OWN_FILE.test(name))
    .map((name) => join(folder, name));
  if (paths.length <= MAX_PROJECTS) return;
  const dated = paths.map((path) => ({ path, time: statOf(path)?.mtimeMs ?? 0 }));
  dated.sort((a, b) => b.time - a.time);
  for (const { path } of dated.slice(MAX_PROJECTS)) fs.rmSync(path, { force: true });
}

/** The entries of one project. Whatever goes wrong with its file, the cache is merely empty. */
export class Cache {
  private readonly name: string;
  private readonly stored = new Set<string>();
  private readonly used = new Set<string>();
  private hasNews = false;

  constructor(root: string) {
    this.name = `${digest("", root)}.formatted`;
    try {
      const path = join(cacheFolder(), this.name);
      const stats = fs.statSync(path);
      // Somebody else's word that a file is formatted is not taken.
      if (!stats.isFile() || stats.uid !== (process.getuid?.() ?? stats.uid)) return;
      this.stored = new Set(fs.readFileSync(path, "latin1").split("\n", MAX_ENTRIES));
    } catch {
      // There is none yet, or it cannot be read.
    }
  }

  get isEmpty(): boolean {
    return this.stored.size === 0;
  }

  has(entry: string): boolean {
    if (!this.stored.has(entry)) return false;
    this.used.add(entry);
    return true;
  }

  add(entry: string): void {
    this.used.add(entry);
    this.hasNews = true;
  }

  /** This run's entries go first, so the ones dropped are those unused for longest. */
  save(): void {
    if (!this.hasNews) return;
    const entries = [...new Set([...this.used, ...this.stored])].filter(
      (entry) => entry.length === DIGEST_LENGTH,
    );
    try {
      const folder = cacheFolder();
      fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
      const path = join(folder, this.name);
      const temporary = temporaryBeside(path);
      try {
        fs.writeFileSync(temporary, entries.slice(0, MAX_ENTRIES).join("\n"), {
          flag: "wx",
          mode: 0o600,
        });
        fs.renameSync(temporary, path);
      } finally {
        fs.rmSync(temporary, { force: true });
      }
      removeOldest(folder);
    } catch {
      // The next run does the work again.
    }
  }
}
