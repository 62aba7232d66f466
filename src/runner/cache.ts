/**
 * Remembers which contents are formatted. An entry is a digest of exfmt's build, a file's options
 * and its bytes. No time or path goes into it, so it cannot go stale: it can only be missing.
 */
import { createHash } from "node:crypto";
import { extname } from "node:path";
import type { Settings } from "../config/settings";
import type { SourceFile } from "../config/workspace";
import { readCached, writeCached } from "../files/cache-folder";

/** The build puts the bundle's own digest here. */
declare const EXFMT_BUILD: string;

const DIGEST_LENGTH = 22;
const MAX_ENTRIES = 20_000;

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

export function entryFor({ settings, path }: SourceFile, bytes: Uint8Array): string {
  let prefix = settingsDigests.get(settings);
  if (prefix === undefined) {
    // Widths are counted by the Unicode tables of the Node that runs.
    const facts = [process.versions.unicode, settings.options];
    settingsDigests.set(
      settings,
      (prefix = digest(EXFMT_BUILD, JSON.stringify(facts, spelledOut))),
    );
  }
  return digest(`${prefix}${extname(path)}\n`, bytes);
}

/** The entries of one project. Whatever goes wrong with its file, the cache is merely empty. */
export class Cache {
  private readonly name: string;
  private readonly stored: Set<string>;
  private readonly used = new Set<string>();
  private hasNews = false;

  constructor(root: string) {
    this.name = `${digest("", root)}.formatted`;
    this.stored = new Set(readCached(this.name)?.toString("latin1").split("\n", MAX_ENTRIES));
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
    writeCached(this.name, () => entries.slice(0, MAX_ENTRIES).join("\n"));
  }
}
