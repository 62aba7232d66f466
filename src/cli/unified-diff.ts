/** Writes hunks as the unified diff that `git apply` reads. */
import type { Hunk } from "../files/diff";
import { type Channel, type Colour } from "./output";
import { printable } from "../problems/wording";

/** A name as git writes it in a header: unusual ones in C's quotes, and a tab after any space. */
function headerName(name: string): string {
  if (printable(name) === name && !/["\\\t]/.test(name))
    return name.includes(" ") ? `${name}\t` : name;
  const escaped = Array.from(Buffer.from(name), (byte) => {
    const character = String.fromCharCode(byte);
    if (byte < 0x20 || byte > 0x7e) return `\\${byte.toString(8).padStart(3, "0")}`;
    return character === '"' || character === "\\" ? `\\${character}` : character;
  });
  return `"${escaped.join("")}"`;
}

function span(skipped: number, lines: readonly string[], absentMark: string): string {
  const count = lines.filter((line) => line[0] !== absentMark).length;
  return `${count === 0 ? skipped : skipped + 1},${count}`;
}

/** For a terminal or in colour, the diff is for reading. Otherwise it has the exact bytes. */
export function unifiedDiff(name: string, hunks: readonly Hunk[], channel?: Channel): string {
  if (hunks.length === 0) return "";
  const isForReading = channel !== undefined && (channel.isTerminal || channel.hasColour);
  const rows: string[] = [];
  const add = (text: string, colour?: Colour): void => {
    const shown = isForReading ? printable(text) : text;
    rows.push(isForReading && colour ? channel.paint(colour, shown) : shown);
  };
  add(`--- ${headerName(`a/${name}`)}`, "bold");
  add(`+++ ${headerName(`b/${name}`)}`, "bold");
  for (const { oldSkipped, newSkipped, lines } of hunks) {
    add(`@@ -${span(oldSkipped, lines, "+")} +${span(newSkipped, lines, "-")} @@`, "cyan");
    for (const line of lines) {
      const isEnded = line.endsWith("\n");
      add(
        isEnded ? line.slice(0, -1) : line,
        line[0] === " " ? undefined : line[0] === "-" ? "red" : "green",
      );
      if (!isEnded) add("\\ No newline at end of file");
    }
  }
  return `${rows.join("\n")}\n`;
}

/** Neighbouring lines that change, and the lines of the old text that they stand at. */
export interface ChangedRun {
  readonly line: number;
  readonly endLine: number;
  readonly lines: readonly string[];
}

export function changedRuns(hunks: readonly Hunk[]): ChangedRun[] {
  const runs: ChangedRun[] = [];
  for (const { oldSkipped, lines } of hunks) {
    let passed = oldSkipped;
    for (let index = 0; index < lines.length; index++, passed++) {
      const [start, before] = [index, passed];
      for (; index < lines.length && lines[index][0] !== " "; index++) {
        if (lines[index][0] === "-") passed++;
      }
      if (index === start) continue;
      // Lines that are only added are shown at the line above them.
      const endLine = Math.max(passed, 1);
      runs.push({ line: Math.min(before + 1, endLine), endLine, lines: lines.slice(start, index) });
    }
  }
  return runs;
}
