/** Reading a source file, and telling its encoding. */
import { isUtf8 } from "node:buffer";
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { SourceText } from "../quoted/positions/source-text";
import { UserError, placeIn, systemReason } from "../problems/problem";

const MAX_FILE_MEGABYTES = 16;
const MAX_FILE_BYTES = MAX_FILE_MEGABYTES * 1024 * 1024;
const MARK = "\ufeff";

export type Encoding = "UTF-8" | "UTF-8 with a byte-order mark" | "UTF-16LE" | "UTF-16BE";

export interface Source {
  readonly bytes: Buffer;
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

function readAll(descriptor: number): Buffer {
  const stats = fstatSync(descriptor);
  // For a pipe, macOS and BSD give as its size the bytes that have arrived so far.
  const size = stats.isFile() ? stats.size : 0;
  checkSize(size);
  // The spare byte shows whether the file has grown past `size`.
  let buffer = Buffer.allocUnsafe(size + 1);
  for (let length = 0; ;) {
    const count = readSome(descriptor, buffer, length);
    length += count;
    if (count === 0 || length === size) return buffer.subarray(0, length);
    checkSize(length);
    if (length === buffer.length) buffer = Buffer.concat([buffer], length * 2 + 65536);
  }
}

/** The bytes of a file, or of standard input for `0`. Throws `UserError`. */
export function readBytes(path: string | 0): Buffer {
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
  return { bytes, text, encoding };
}

/** Throws `UserError` for bytes that are not text. */
export function decode(bytes: Buffer): Source {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return decodeUtf16(bytes, "UTF-16LE");
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return decodeUtf16(bytes, "UTF-16BE");
  if (!isUtf8(bytes)) refuseInvalidUtf8(bytes);
  const text = bytes.toString();
  if (!text.startsWith(MARK)) return { bytes, text, encoding: "UTF-8" };
  return { bytes, text: text.slice(1), encoding: "UTF-8 with a byte-order mark" };
}

/** The inverse of `decode`. */
export function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === "UTF-8") return Buffer.from(text);
  if (encoding === "UTF-8 with a byte-order mark") return Buffer.from(MARK + text);
  const bytes = Buffer.from(MARK + text, "utf16le");
  return encoding === "UTF-16BE" ? bytes.swap16() : bytes;
}

/** `content` stands in for what is at `path`. Throws `UserError`. */
export function readSource(file: { readonly path: string; readonly content?: Uint8Array }): Source {
  const { path, content } = file;
  if (!content) return decode(readBytes(path));
  checkSize(content.length);
  return decode(Buffer.from(content.buffer, content.byteOffset, content.length));
}
