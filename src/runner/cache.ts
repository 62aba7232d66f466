/**
 * Remembers which files are formatted, in two ways.
 *
 * An entry is a digest of exfmt's build, a file's options and its bytes, so it cannot go stale. A
 * stamp says that one file on disk has an entry's bytes, and spares reading it. It holds the time of
 * the file's last change, which the system sets on every write and no program can set back.
 */
import { createHash } from "node:crypto";
import type { Settings } from "../config/settings";
import type { SourceFile } from "../config/workspace";
import { cachedSize, readCached, writeCached } from "../files/cache-folder";
import { statOf } from "../files/disk";
import { readBytes } from "../files/read";

/** The build puts the bundle's own digest here. */
declare const EXFMT_BUILD: string;

const DIGEST_LENGTH = 22;
/** A project's cache has room for twice the files of its largest run, within these bounds. */
const LEAST_ROOM = 20_000;
const MOST_ROOM = 400_000;
/** A run of few files, such as a hook's, does not open a cache that takes longer than they do. */
const BYTES_ALWAYS_READ = 1_000_000;
const BYTES_READ_PER_FILE = 10_000;
/** A file that changed more recently could change again within one tick of the system's clock. */
const STAMP_AGE_MILLISECONDS = 2000;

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

function digestOf(settings: Settings): string {
  let known = settingsDigests.get(settings);
  if (known === undefined) {
    // Widths are counted by the Unicode tables of the Node that runs.
    const facts = [process.versions.unicode, settings.options];
    settingsDigests.set(settings, (known = digest(EXFMT_BUILD, JSON.stringify(facts, spelledOut))));
  }
  return known;
}

/** A string stands for its bytes in UTF-8. */
export function entryFor({ settings, path }: SourceFile, bytes: string | Uint8Array): string {
  return digest(`${digestOf(settings)}${path.slice(path.lastIndexOf("."))}\n`, bytes);
}

/** Some file systems reuse the numbers of files, so a stamp has the path in it too. */
function checksumOf(path: string): number {
  let sum = 0;
  for (let index = 0; index < path.length; index++)
    sum = (Math.imul(sum, 31) + path.charCodeAt(index)) | 0;
  return sum;
}

/** Is empty for a file whose times are no proof that it is unchanged. */
function stampOf({ path, settings, content }: SourceFile, now: number): string {
  const stats = content ? undefined : statOf(path);
  if (!stats) return "";
  const { ino, size, mtimeMs, ctimeMs } = stats;
  // Whole seconds are the mark of an archive, an image or FAT, whose times are coarse or made up.
  if (ctimeMs % 1000 === 0 || now - ctimeMs < STAMP_AGE_MILLISECONDS) return "";
  return `${digestOf(settings)} ${checksumOf(path)} ${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}

const entryOf = (line: string): string => line.slice(0, DIGEST_LENGTH);

/**
 * The cache of one project. Its file has a line for each entry, with any stamp after it, and the
 * most recently used first. Whatever goes wrong with that file, the cache is merely empty.
 */
export class Cache {
  private readonly now = Date.now();
  private readonly byStamp = new Map<string, string>();
  /** Made only if a file has no known stamp. */
  private entries: Set<string> | undefined;
  /** Those of the files that are not known, taken before they are read. */
  private readonly pendingStamps = new Map<SourceFile, string>();
  private readonly used: string[] = [];
  private hasNews = false;

  private constructor(
    private readonly name: string,
    private readonly stored: readonly string[],
  ) {
    for (const line of stored) this.byStamp.set(line.slice(DIGEST_LENGTH), line);
  }

  /** `null` if a run of `count` files is quicker without it. */
  static open(root: string, count: number): Cache | null {
    const name = `${digest("", root)}.formatted`;
    if (cachedSize(name) > BYTES_ALWAYS_READ + count * BYTES_READ_PER_FILE) return null;
    return new Cache(name, readCached(name)?.toString("latin1").split("\n", MOST_ROOM) ?? []);
  }

  /** Whether the file is known to be formatted. Without `trusts` none is, yet each can be added. */
  knows(file: SourceFile, trusts: boolean): boolean {
    const stamp = stampOf(file, this.now);
    const line = trusts && stamp !== "" ? this.byStamp.get(stamp) : undefined;
    if (line !== undefined) {
      this.used.push(line);
      return true;
    }
    const entry = trusts ? this.storedEntryFor(file) : null;
    if (entry === null) {
      this.pendingStamps.set(file, stamp);
      return false;
    }
    this.used.push(entry + stamp);
    this.hasNews ||= stamp !== "";
    return true;
  }

  /** `entry` is for the formatted text. If that `isChanged`, it is not the text that was stamped. */
  add(file: SourceFile, entry: string, isChanged: boolean): void {
    this.used.push(entry + (isChanged ? "" : (this.pendingStamps.get(file) ?? "")));
    this.hasNews = true;
  }

  save(): void {
    if (!this.hasNews) return;
    const { used, stored } = this;
    const room = Math.min(Math.max(LEAST_ROOM, 2 * used.length, stored.length), MOST_ROOM);
    const renewed = new Set(used.map(entryOf));
    const older = stored.filter(
      (line) => line.length >= DIGEST_LENGTH && !renewed.has(entryOf(line)),
    );
    writeCached(this.name, () => [...new Set(used), ...older].slice(0, room).join("\n"));
  }

  private storedEntryFor(file: SourceFile): string | null {
    if (this.stored.length === 0 || file.isStdin) return null;
    this.entries ??= new Set(this.stored.map(entryOf));
    try {
      const entry = entryFor(file, file.content ?? readBytes(file.path));
      return this.entries.has(entry) ? entry : null;
    } catch {
      // Formatting the file will meet the same error, and report it.
      return null;
    }
  }
}
