/** Replacing a file so that, whatever happens, the old or the new content is there whole. */
import * as fs from "node:fs";
import { UserError, systemReason } from "../problems/problem";
import { temporaryBeside } from "./disk";
import { pause } from "./read";

function isWritable(path: string, { mode }: fs.Stats): boolean {
  try {
    fs.accessSync(path, fs.constants.W_OK);
  } catch {
    return false;
  }
  // The system lets root write to anything, so the mode is asked too.
  return (mode & 0o222) !== 0;
}

function keepOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  for (const owner of [uid, -1]) {
    try {
      return fs.fchownSync(descriptor, owner, gid);
    } catch {
      // Only root can give a file away; others may still keep its group.
    }
  }
}

function writeLike(path: string, bytes: Uint8Array, model: fs.Stats): void {
  const descriptor = fs.openSync(path, "wx", 0o600);
  try {
    fs.writeFileSync(descriptor, bytes);
    keepOwner(descriptor, model);
    fs.fchmodSync(descriptor, model.mode & 0o7777);
    // Some file systems report a full disk only now.
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

const RENAME_ATTEMPTS = 20;
const RENAME_PAUSE_MILLISECONDS = 50;

/** Windows does not rename over an open file, and virus scanners and indexers open many briefly. */
function isInUse(error: unknown): boolean {
  const { code = "" } = error as NodeJS.ErrnoException;
  return process.platform === "win32" && ["EPERM", "EACCES", "EBUSY"].includes(code);
}

/** Renames `temporary` over `target` if that still holds `before`. Otherwise gives what it holds. */
function renameOver(temporary: string, target: string, before: Uint8Array): Buffer | null {
  for (let attempt = 1; ; attempt++) {
    try {
      const current = fs.readFileSync(target);
      if (!current.equals(before)) return current;
      fs.renameSync(temporary, target);
      return null;
    } catch (error) {
      if (!isInUse(error)) throw error;
      if (attempt === RENAME_ATTEMPTS)
        throw new Error("another program has it open", { cause: error });
      pause(RENAME_PAUSE_MILLISECONDS);
    }
  }
}

/** Replaces `before`, as it was read from `path`, with `after`. Throws `UserError`. */
export function replaceFile(path: string, before: Uint8Array, after: Uint8Array): void {
  if (Buffer.compare(before, after) === 0) return;
  let temporary: string | undefined;
  try {
    const target = fs.realpathSync.native(path);
    const stats = fs.statSync(target);
    if (!isWritable(target, stats)) throw new UserError("cannot write: the file is read-only");
    temporary = temporaryBeside(target);
    writeLike(temporary, after, stats);

    const current = renameOver(temporary, target, before);
    if (current === null) return;
    fs.unlinkSync(temporary);
    // Two links to one file can both be in a run, and the other may have come first.
    if (!current.equals(after))
      throw new UserError("not written: it changed while exfmt worked on it");
  } catch (error) {
    if (error instanceof UserError) throw error;
    if (temporary && fs.existsSync(temporary)) fs.unlinkSync(temporary);
    throw new UserError(`cannot write: ${systemReason(error)}`);
  }
}
