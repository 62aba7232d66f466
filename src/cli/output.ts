/** Standard output and standard error, written directly: Node's streams take long to load. */
import { fstatSync, writeSync } from "node:fs";
import { whenReady } from "../files/read";
import { UserError, systemReason } from "../problems/problem";

const COLOURS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
export type Colour = keyof typeof COLOURS;

export class Channel {
  constructor(private readonly descriptor: 1 | 2) {}

  private terminal?: boolean;
  private colour?: boolean;

  private get stream(): NodeJS.WriteStream {
    return this.descriptor === 1 ? process.stdout : process.stderr;
  }

  get isTerminal(): boolean {
    return (this.terminal ??=
      fstatSync(this.descriptor).isCharacterDevice() && this.stream.isTTY === true);
  }

  get hasColour(): boolean {
    if (this.colour !== undefined) return this.colour;
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    const isWanted = FORCE_COLOR ? FORCE_COLOR !== "0" : this.isTerminal && TERM !== "dumb";
    return (this.colour = !NO_COLOR && isWanted);
  }

  paint(colour: Colour, text: string): string {
    return this.hasColour ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
  }

  /** Drops the text if the reader has gone away. */
  write(text: string | Uint8Array): void {
    // A Windows console would read the bytes in its own code page. Node's stream gives it Unicode.
    if (process.platform === "win32" && this.isTerminal) return void this.stream.write(text);
    const bytes = typeof text === "string" ? Buffer.from(text) : text;
    try {
      for (let done = 0; done < bytes.length;) {
        done += whenReady(() => writeSync(this.descriptor, bytes, done));
      }
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      if (["EPIPE", "ECONNRESET", "EOF"].includes(code) || this.descriptor === 2) return;
      throw new UserError(`cannot write to standard output: ${systemReason(error)}`);
    }
  }
}

export const stdout = new Channel(1);
export const stderr = new Channel(2);
