/** Replacing a file so that, whatever happens, the old or the new content is there whole. */
import * as fs from "node:fs";
import { UserError, systemReason } from "../problems/problem";
import { temporaryBeside } from "./disk";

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

    const current = fs.readFileSync(target);
    if (current.equals(before)) return fs.renameSync(temporary, target);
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
