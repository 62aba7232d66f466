/** Standard output and standard error, written directly: Node's streams take long to load. */
import { fstatSync, writeSync } from "node:fs";
import { relative, sep } from "node:path";
import { Refusal, systemReason } from "../project/problem";
import { whenReady } from "../project/read";

const COLOURS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
export type Colour = keyof typeof COLOURS;

export class Channel {
  constructor(private readonly descriptor: 1 | 2) {}

  private terminal?: boolean;

  get isTerminal(): boolean {
    return (this.terminal ??=
      fstatSync(this.descriptor).isCharacterDevice() &&
      (this.descriptor === 1 ? process.stdout : process.stderr).isTTY === true);
  }

  get hasColour(): boolean {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    if (NO_COLOR) return false;
    return FORCE_COLOR ? FORCE_COLOR !== "0" : this.isTerminal && TERM !== "dumb";
  }

  paint(colour: Colour, text: string): string {
    return this.hasColour ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
  }

  /** Drops the text if the reader has gone away. */
  write(text: string | Uint8Array): void {
    const bytes = typeof text === "string" ? Buffer.from(text) : text;
    try {
      for (let done = 0; done < bytes.length;) {
        done += whenReady(() => writeSync(this.descriptor, bytes, done));
      }
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EPIPE" || code === "ECONNRESET" || this.descriptor === 2) return;
      throw new Refusal(`cannot write to standard output: ${systemReason(error)}`);
    }
  }
}

export const stdout = new Channel(1);
export const stderr = new Channel(2);

// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/g;

/** One line in which nothing can move the cursor, recolour or reorder what a terminal shows. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    if (character === "\n" || character === "\r") return character === "\n" ? "\\n" : "\\r";
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

/** An absolute path as the user sees it from where they are. */
export function nameOf(path: string): string {
  return relative(process.cwd(), path).replaceAll(sep, "/") || ".";
}

/** "1 file", "2 files". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}
