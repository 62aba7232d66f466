/** Reading a source file, and telling its encoding. */
import { isUtf8 } from "node:buffer";
import { closeSync, openSync, readSync } from "node:fs";
import { SourceText } from "../quoted/positions/source-text";
import { UserError, placeIn, systemReason } from "../problems/problem";

const MAX_FILE_MEGABYTES = 16;
const MAX_FILE_BYTES = MAX_FILE_MEGABYTES * 1024 * 1024;
const MARK = "\ufeff";

export type Encoding = "UTF-8" | "UTF-8 with a byte-order mark" | "UTF-16LE" | "UTF-16BE";

/** Decoding loses nothing, so `bytesOf` gives back the bytes that were read. */
export interface Source {
  /** In bytes. */
  readonly size: number;
  /** Without a byte-order mark, and with its line ends as they are. */
  readonly text: string;
  readonly encoding: Encoding;
}

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Runs `transfer` until a descriptor that does not block is ready for it. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      pause(2);
    }
  }
}

function checkSize(size: number): void {
  if (size <= MAX_FILE_BYTES) return;
  throw new UserError(`this is larger than ${MAX_FILE_MEGABYTES} MB, which is exfmt's limit`);
}

function readSome(descriptor: number, buffer: Buffer, offset: number): number {
  try {
    return whenReady(() => readSync(descriptor, buffer, offset, buffer.length - offset, null));
  } catch (error) {
    // Windows can report the end of a pipe as an error.
    if ((error as NodeJS.ErrnoException).code === "EOF") return 0;
    throw error;
  }
}

/** Most files are read into this and decoded at once, as fresh memory for each would cost more. */
const sharedBuffer = Buffer.allocUnsafeSlow(1 << 18);

function readAll(descriptor: number): Buffer {
  let buffer = sharedBuffer;
  for (let length = 0; ;) {
    const count = readSome(descriptor, buffer, length);
    if (count === 0) return buffer.subarray(0, length);
    length += count;
    checkSize(length);
    if (length === buffer.length) buffer = Buffer.concat([buffer], length * 2);
  }
}

/** The result holds only until the next read. */
function borrowBytes(path: string | 0): Buffer {
  let descriptor = 0;
  try {
    if (path !== 0) descriptor = openSync(path, "r");
    return readAll(descriptor);
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(`cannot read: ${systemReason(error)}`);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

/** The bytes of a file, or of standard input for `0`. Throws `UserError`. */
export function readBytes(path: string | 0): Buffer {
  return Buffer.from(borrowBytes(path));
}

function refuseAt(text: string, offset: number, message: string): never {
  throw new UserError(message, { place: placeIn(text, new SourceText(text).pointAt(offset)) });
}

function refuseInvalidUtf8(bytes: Buffer): never {
  // Decoding replaces the first bad sequence, so that is where encoding again first differs.
  const text = bytes.toString();
  const again = Buffer.from(text);
  let index = 0;
  while (bytes[index] === again[index]) index++;
  while ((again[index] & 0xc0) === 0x80) index--;
  const byte = bytes[index].toString(16).toUpperCase();
  refuseAt(text, bytes.toString("utf8", 0, index).length, `invalid UTF-8 (the byte 0x${byte})`);
}

function decodeUtf16(bytes: Buffer, encoding: Encoding): Source {
  const units = Buffer.from(bytes.subarray(2, bytes.length & ~1));
  const text = (encoding === "UTF-16BE" ? units.swap16() : units).toString("utf16le");
  const broken = bytes.length % 2 === 1 ? text.length : text.search(/\p{Surrogate}/u);
  if (broken >= 0) refuseAt(text, broken, "invalid UTF-16");
  return { size: bytes.length, text, encoding };
}

/** Throws `UserError` for bytes that are not text. */
export function decode(bytes: Buffer): Source {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return decodeUtf16(bytes, "UTF-16LE");
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return decodeUtf16(bytes, "UTF-16BE");
  if (!isUtf8(bytes)) refuseInvalidUtf8(bytes);
  const text = bytes.toString();
  const size = bytes.length;
  if (!text.startsWith(MARK)) return { size, text, encoding: "UTF-8" };
  return { size, text: text.slice(1), encoding: "UTF-8 with a byte-order mark" };
}

/** The inverse of `decode`. */
export function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === "UTF-8") return Buffer.from(text);
  if (encoding === "UTF-8 with a byte-order mark") return Buffer.from(MARK + text);
  const bytes = Buffer.from(MARK + text, "utf16le");
  return encoding === "UTF-16BE" ? bytes.swap16() : bytes;
}

/** The text for a diff. `git apply` takes one only if it has the file's bytes, the mark included. */
export function textForDiff(text: string, encoding: Encoding): string {
  return encoding === "UTF-8 with a byte-order mark" ? MARK + text : text;
}

export const bytesOf = ({ text, encoding }: Source): Buffer => encode(text, encoding);

/** `content` stands in for what is at `path`. Throws `UserError`. */
export function readSource(file: { readonly path: string; readonly content?: Uint8Array }): Source {
  const { path, content } = file;
  if (!content) return decode(borrowBytes(path));
  checkSize(content.length);
  return decode(Buffer.from(content.buffer, content.byteOffset, content.length));
}
