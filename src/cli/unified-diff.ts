/** Shows hunks: as a patch, in colour on a terminal, or as the runs of lines that a report names. */
import type { Hunk } from "../files/diff";
import { patchOf } from "../files/patch";
import { printable } from "../problems/wording";
import type { Channel, Colour } from "./output";

const COLOURS: Readonly<Record<string, Colour | undefined>> = {
  "@": "cyan",
  "-": "red",
  "+": "green",
};

/** For a terminal or in colour, one file's patch is for reading. Otherwise it has the exact bytes. */
export function shownOn(channel: Channel, patch: string): string {
  if (!channel.isTerminal && !channel.hasColour) return patch;
  let isHeader = true;
  return patch.replace(/[^\n]+/g, (line) => {
    isHeader &&= !line.startsWith("@@");
    const colour = isHeader ? "bold" : COLOURS[line[0]];
    return colour ? channel.paint(colour, printable(line)) : printable(line);
  });
}

export function unifiedDiff(name: string, hunks: readonly Hunk[], channel?: Channel): string {
  const patch = patchOf(name, hunks);
  return channel ? shownOn(channel, patch) : patch;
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
