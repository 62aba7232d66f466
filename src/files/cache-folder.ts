/**
 * The user's cache folder, which holds what is known to be formatted and V8's compiled code.
 * Whatever goes wrong here is only a miss. bin/exfmt.js loads this file as a bundle of its own.
 */
import * as fs from "node:fs";
import { isAbsolute, join } from "node:path";
import { homeFolder, statOf, temporaryBeside } from "./disk";

const MAX_FILES = 64;
const MAX_BYTES = 64 * 2 ** 20;

/** The folder may be one that the user named, so only files of these forms are ever removed. */
const OWN_FILE = /^(?:[\w-]{22}\.formatted|\w+-v\d+\.[\w.-]+\.code|\.exfmt-\d+-\w+\.tmp)$/;

/** Throws if there is none. */
function cacheFolder(): string {
  const { EXFMT_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (EXFMT_CACHE_DIR) return EXFMT_CACHE_DIR;
  const bases = [XDG_CACHE_HOME, LOCALAPPDATA, join(homeFolder(), ".cache")];
  const base = bases.find((path) => path && isAbsolute(path));
  if (!base) throw new Error("there is no home folder");
  return join(base, "exfmt");
}

export function cachedSize(name: string): number {
  try {
    return fs.statSync(join(cacheFolder(), name)).size;
  } catch {
    return 0;
  }
}

/** The path of a cached file that is there. One that somebody else could have written is not believed. */
export function trustedPath(name: string): string | undefined {
  try {
    const path = join(cacheFolder(), name);
    const stats = fs.statSync(path);
    const isOwn = !process.getuid || (stats.uid === process.getuid() && (stats.mode & 0o022) === 0);
    return stats.isFile() && isOwn ? path : undefined;
  } catch {
    return undefined;
  }
}

export function readCached(name: string): Buffer | undefined {
  try {
    const path = trustedPath(name);
    return path === undefined ? undefined : fs.readFileSync(path);
  } catch {
    return undefined;
  }
}

/** Keeps `newest`, and as many others as the limits allow, the most recently written first. */
function removeOldest(folder: string, newest: string): void {
  const files = fs
    .readdirSync(folder)
    .filter((name) => OWN_FILE.test(name))
    .map((name) => {
      const path = join(folder, name);
      const { size = 0, mtimeMs = 0 } = statOf(path) ?? {};
      return { path, size, time: name === newest ? Infinity : mtimeMs };
    });
  let bytes = 0;
  for (const [index, { path, size }] of files.sort((a, b) => b.time - a.time).entries()) {
    bytes += size;
    if (index >= MAX_FILES || (index > 0 && bytes > MAX_BYTES)) fs.rmSync(path, { force: true });
  }
}

/** Replaces a file in one step. `content` is called only if the folder can be written to. */
export function writeCached(name: string, content: () => string | Uint8Array): void {
  try {
    const folder = cacheFolder();
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    const path = join(folder, name);
    const temporary = temporaryBeside(path);
    fs.writeFileSync(temporary, "", { flag: "wx", mode: 0o600 });
    try {
      fs.writeFileSync(temporary, content());
      fs.renameSync(temporary, path);
    } finally {
      fs.rmSync(temporary, { force: true });
    }
    removeOldest(folder, name);
  } catch {
    // The next run does the work again.
  }
}
