/** Runs codemods on one file's text, pass after pass, until they have nothing more to change. */
import type { Range } from "../quoted/positions/source-text";
import { applyChanges } from "./apply";
import { breaksCapture } from "./captures";
import { type Change, withoutConflicts } from "./changes";
import { CodeFile, type FileSettings, type Remark, spanOf } from "./code-file";
import { type Codemod, type OptionValues, optionsFor } from "./codemod";
import { Unprintable } from "./reprint/errors";

const MAX_PASSES = 10;

export interface Finding {
  /** The codemod's name. */
  readonly rule: string;
  readonly range: Range;
  readonly text: string;
  /** Empty for a change. */
  readonly message: string;
}

export interface Outcome {
  readonly text: string;
  readonly changed: readonly Finding[];
  /** Placed in the new text. */
  readonly left: readonly Finding[];
  readonly warnings: readonly Finding[];
  /** @internal `left`, placed in the old text. */
  readonly leftBefore: readonly Finding[];
}

export interface RunSettings extends FileSettings {
  readonly options?: OptionValues;
  /** If the text is as this function would have it, it is formatted with it after each pass. */
  readonly format?: (text: string) => string;
  /** @internal Asked about each change, with the text before it and after it alone. */
  readonly accept?: (change: Finding, before: string, after: () => string) => boolean;
  /** @internal For a rewrite whose result may match again. */
  readonly isOnePass?: boolean;
}

/** A codemod threw, never came to rest, or asked for a change that cannot be written. */
export class CodemodError extends Error {
  override readonly name = "CodemodError";

  constructor(
    readonly rules: readonly string[],
    what: string,
    cause?: unknown,
  ) {
    super(`${rules.join(", ")} ${what}`, { cause });
  }
}

export function isRelevant({ words }: Codemod, text: string): boolean {
  return !words || words.some((word) => text.includes(word));
}

function finding(
  file: CodeFile,
  { rule, focus, message = "" }: Omit<Remark, "message"> & { message?: string },
): Finding {
  const { start, end } = spanOf(focus);
  return {
    rule,
    range: file.source.rangeOf(start, end),
    text: file.text.slice(start, end),
    message,
  };
}

function findings(file: CodeFile, remarks: readonly (Remark | Change)[]): Finding[] {
  const all = remarks.map((remark) => finding(file, remark));
  const unique = new Map(
    all.map((each) => [`${each.range.start.offset} ${each.rule} ${each.message}`, each]),
  );
  return [...unique.values()].sort((a, b) => a.range.start.offset - b.range.start.offset);
}

function collect(text: string, codemods: readonly Codemod[], settings: RunSettings): CodeFile {
  const relevant = codemods.filter((codemod) => isRelevant(codemod, text));
  const opens = (template: string): boolean =>
    relevant.some((codemod) => isRelevant(codemod, template));
  const file = new CodeFile(text, { ...settings, isRelevant: opens });
  for (const codemod of relevant) {
    file.ruleNames = [codemod.name, ...(codemod.groups ?? [])];
    const options = optionsFor(codemod, settings.options ?? {});
    try {
      const result: unknown = codemod.run(file, options);
      if (result instanceof Promise) {
        // Left unhandled, its rejection would end the process.
        result.catch(() => {});
        throw new TypeError("its `run` returned a promise, and must be synchronous");
      }
    } catch (error) {
      throw new CodemodError(
        [codemod.name],
        `failed: ${error instanceof Error ? error.message : String(error)}`,
        error,
      );
    }
    for (const { node, error } of file.unreadable) {
      if (isRelevant(codemod, file.textOf(node)))
        file.report(node, `this template cannot be read: ${error.message}`);
    }
  }
  return file;
}

function whyUnprintable(file: CodeFile, changes: readonly Change[]): string | null {
  try {
    applyChanges(file, changes, true);
    return null;
  } catch (error) {
    if (!(error instanceof Unprintable)) throw error;
    return error.message;
  }
}

/** Reports and drops the changes that a template or a doctest has no room for. */
function printable(file: CodeFile, changes: readonly Change[]): Change[] {
  // Each trial parses the file, and its docs can have hundreds of changes.
  const inDocs = changes.filter(({ focus }) => file.partOf(focus)?.doctest);
  const docsFit = inDocs.length === 0 || whyUnprintable(file, inDocs) === null;
  return changes.filter((change) => {
    const kind = file.partOf(change.focus)?.kind;
    if (kind === "elixir" || (kind === "doctest" && docsFit)) return true;
    const message = whyUnprintable(file, [change]);
    if (message !== null) file.left.push({ ...change, message });
    return message === null;
  });
}

/** Reports and drops the changes that would leave a capture that does not compile. */
function keepingCaptures(file: CodeFile, changes: Change[]): Change[] {
  if (!breaksCapture(file, changes)) return changes;
  const message = "the result would nest two captures, or part a capture from its `&1`";
  return changes.filter((change) => {
    const breaks = breaksCapture(file, [change]);
    if (breaks) file.left.push({ ...change, message });
    return !breaks;
  });
}

function isFormatted(text: string, format: (text: string) => string): boolean {
  try {
    return format(text) === text;
  } catch {
    // What the formatter refuses is not formatted, and can still be rewritten in place.
    return false;
  }
}

/** Applies codemods to a file's text. Throws `ElixirSyntaxError` or `CodemodError`. */
export function applyCodemods(
  original: string,
  codemods: readonly Codemod[],
  settings: RunSettings = {},
): Outcome {
  const { accept, format } = settings;
  const changed: Finding[] = [];
  const warnings: Finding[] = [];
  const refused = new Set<string>();
  let leftBefore: Finding[] | undefined;
  let reformats: boolean | undefined;
  let text = original;

  for (let pass = 0; ; pass++) {
    if (!codemods.some((codemod) => isRelevant(codemod, text))) {
      return { text, changed, left: [], warnings, leftBefore: leftBefore ?? [] };
    }
    const file = collect(text, codemods, settings);
    let changes = printable(file, keepingCaptures(file, withoutConflicts(file.changes)));
    const left = findings(file, file.left);
    leftBefore ??= left;
    if (pass > 0 && settings.isOnePass) return { text, changed, left, warnings, leftBefore };

    const rules = [...new Set(changes.map(({ rule }) => rule))];
    if (changes.length > 0 && pass === MAX_PASSES) {
      throw new CodemodError(rules, `still had changes to make after ${MAX_PASSES} passes`);
    }
    const apply = (some: readonly Change[]): string => {
      reformats ??= format !== undefined && isFormatted(original, format);
      try {
        const edited = applyChanges(file, some, reformats);
        return reformats && format && edited !== text ? format(edited) : edited;
      } catch (error) {
        if (!(error instanceof Unprintable)) throw error;
        throw new CodemodError(
          rules,
          `made a change that cannot be written: ${error.message}`,
          error,
        );
      }
    };
    if (accept) {
      const askedBefore = new Set(refused);
      changes = changes.filter((change) => {
        const shown = finding(file, change);
        const key = `${shown.rule} ${shown.text}`;
        if (!askedBefore.has(key) && accept(shown, text, () => apply([change]))) return true;
        refused.add(key);
        return false;
      });
    }

    const next = changes.length > 0 ? apply(changes) : text;
    if (next === text) return { text, changed, left, warnings, leftBefore };
    const made = new Set<Remark["focus"]>(changes.map(({ focus }) => focus));
    changed.push(...findings(file, changes));
    warnings.push(
      ...findings(
        file,
        file.warnings.filter(({ focus }) => !accept || made.has(focus)),
      ),
    );
    text = next;
    if (settings.isOnePass && left.length === 0)
      return { text, changed, left, warnings, leftBefore };
  }
}
