/** Runs codemods on one file's text, pass after pass, until they have nothing more to change. */
import { applyChanges } from "./apply";
import type { Change } from "./changes";
import { allowedChanges } from "./checks/index";
import type { CodeFile, Remark } from "./code-file";
import type { Codemod } from "./codemod";
import { CodemodError, type CollectSettings, collect } from "./collect";
import { overtaken, withoutConflicts } from "./conflicts";
import { type Finding, findingOf, findingsOf } from "./findings";
import { type Written, writeWhatFits } from "./writable";

export { CodemodError, isRelevant } from "./collect";
export type { Finding } from "./findings";

const MAX_PASSES = 30;
const OVERTAKEN = "another change replaces a part of this code";

export interface Outcome {
  readonly text: string;
  readonly changed: readonly Finding[];
  /** Placed in the new text. */
  readonly left: readonly Finding[];
  readonly warnings: readonly Finding[];
  /** @internal `left`, placed in the old text. */
  readonly leftBefore: readonly Finding[];
}

export interface RunSettings extends CollectSettings {
  /** If the text is as this function would have it, it is formatted with it after each pass. */
  readonly format?: (text: string) => string;
  /** @internal Asked about each change, with the text before it and after it alone. */
  readonly accept?: (change: Finding, before: string, after: () => string) => boolean;
  /** @internal For a rewrite whose result may match again. */
  readonly isOnePass?: boolean;
}

function isFormatted(text: string, format: (text: string) => string): boolean {
  try {
    return format(text) === text;
  } catch {
    // What the formatter refuses is not formatted, and can still be rewritten in place.
    return false;
  }
}

/** What the passes over one file share. */
class Passes {
  private readonly declined = new Set<string>();
  private wasFormatted: boolean | undefined;

  constructor(
    private readonly original: string,
    private readonly settings: RunSettings,
  ) {}

  /** The file's text with the changes that are allowed and can be written. Reports the others. */
  write(file: CodeFile): Written {
    let waiting = allowedChanges(file);
    for (;;) {
      const compatible = withoutConflicts(waiting);
      const late = overtaken(compatible);
      const ready = compatible.filter((change) => !late.has(change));
      const written = this.writeSome(file, ready);
      const { failed, clashing } = written;
      for (const [change, reason] of failed) file.leave(change, reason);
      if (failed.size === 0 || ready.length === waiting.length) {
        // A lone edit that is overtaken has gone with its code, and there is nothing to report.
        for (const change of late) if (change.treeEdits.length > 1) clashing.set(change, OVERTAKEN);
        return written;
      }
      // Some may have waited for a change that has now failed.
      waiting = waiting.filter((change) => !failed.has(change));
    }
  }

  /** As `write`, and asks about each change if somebody is to be asked. */
  writeAccepted(file: CodeFile): Written {
    const written = this.write(file);
    const { accept } = this.settings;
    if (!accept) return written;
    const declinedBefore = new Set(this.declined);
    const accepted = written.made.filter((change) => {
      const shown = findingOf(file, change);
      const key = `${shown.rule} ${shown.text}`;
      const alone = (): string => this.formatted(this.writeSome(file, [change]).text);
      if (!declinedBefore.has(key) && accept(shown, file.text, alone)) return true;
      this.declined.add(key);
      return false;
    });
    return { ...this.writeSome(file, accepted), clashing: written.clashing };
  }

  formatted(text: string): string {
    return this.reformats() ? (this.settings.format?.(text) ?? text) : text;
  }

  private reformats(): boolean {
    const { format } = this.settings;
    return (this.wasFormatted ??= format !== undefined && isFormatted(this.original, format));
  }

  private writeSome(file: CodeFile, changes: readonly Change[]): Written {
    return writeWhatFits(file.text, changes, (some) => applyChanges(file, some, this.reformats()));
  }
}

/** The warnings, less those about a change that was not made. */
function warningsFor(file: CodeFile, made: readonly Change[]): Remark[] {
  const unmade = new Set<Remark["focus"]>(file.changes.map(({ focus }) => focus));
  for (const { focus } of made) unmade.delete(focus);
  return file.warnings.filter(({ focus }) => !unmade.has(focus));
}

/** Applies codemods to a file's text. Throws `ElixirSyntaxError` or `CodemodError`. */
export function applyCodemods(
  original: string,
  codemods: readonly Codemod[],
  settings: RunSettings = {},
): Outcome {
  const passes = new Passes(original, settings);
  const changed: Finding[] = [];
  const warnings: Finding[] = [];
  let leftBefore: Finding[] | undefined;
  let text = original;

  for (let pass = 0; ; pass++) {
    const file = collect(text, codemods, settings);
    if (!file) return { text, changed, left: [], warnings, leftBefore: leftBefore ?? [] };
    const { made, clashing, text: edited } = passes.writeAccepted(file);
    // With no next pass to make them, the changes that clash are left too.
    if (settings.isOnePass) for (const [change, reason] of clashing) file.leave(change, reason);
    const left = findingsOf(file, file.left);
    leftBefore ??= left;
    const next = edited === text ? text : passes.formatted(edited);
    if (next === text) return { text, changed, left, warnings, leftBefore };
    if (pass === MAX_PASSES) {
      const rules = [...new Set(made.map(({ rule }) => rule))];
      throw new CodemodError(rules, `still had changes to make after ${MAX_PASSES} passes`);
    }
    changed.push(...findingsOf(file, made));
    warnings.push(...findingsOf(file, warningsFor(file, made)));
    text = next;
    if (!settings.isOnePass) continue;

    // One more reading, whose changes are not made, places what was left in the new text.
    const after = left.length > 0 && clashing.size === 0 && collect(text, codemods, settings);
    if (after) passes.write(after);
    const placed = after ? findingsOf(after, after.left) : left;
    return { text, changed, left: placed, warnings, leftBefore };
  }
}
