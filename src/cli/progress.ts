/** A line that counts files, for somebody who watches a long run in a terminal. */
import { stderr } from "./output";

const FIRST_AFTER_SECONDS = 1;
const EVERY_SECONDS = 0.1;
const ERASE_LINE = "\r\x1b[K";

export class Progress {
  private due = FIRST_AFTER_SECONDS;
  private isShown = false;

  show(done: number, total: number): void {
    if (this.due === Infinity) return;
    const now = process.uptime();
    if (now < this.due) return;
    const isWatched = !process.env.CI && process.env.TERM !== "dumb" && stderr.isTerminal;
    this.due = isWatched ? now + EVERY_SECONDS : Infinity;
    this.isShown = isWatched;
    if (isWatched) stderr.write(`${ERASE_LINE}${done} of ${total} files`);
  }

  clear(): void {
    if (this.isShown) stderr.write(ERASE_LINE);
  }
}
