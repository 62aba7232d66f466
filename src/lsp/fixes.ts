/** What the configured and the built-in codemods would do on some lines of a file. */
import type { Codemod } from "../rewrite/codemod";
import { findChanges } from "../rewrite/find-changes";
import { CodemodError, type Finding, type RunSettings, applyCodemods } from "../rewrite/run";
import { selfContained } from "../runner/codemods/find";
import { type Span, wholeLines } from "./edits";

export interface Fix {
  /** The codemod's name. */
  readonly rule: string;
  readonly title: string;
  /** The whole file afterwards. */
  readonly text: string;
}

/** Each fix costs a rewrite of the file, and a longer menu helps nobody. */
const MAX_PLACES = 5;

const touches = (lines: Span, { range }: Finding): boolean =>
  range.start.offset < lines.end && lines.start < range.end.offset;

/** One parse tells which codemods have anything to offer, so that only those parse the file again. */
function appliesIn(
  text: string,
  lines: Span,
  codemods: readonly Codemod[],
  settings: RunSettings,
): (codemod: Codemod) => boolean {
  try {
    const found = findChanges(text, codemods, settings).filter((each) => touches(lines, each));
    return ({ name }) => found.some(({ rule }) => rule === name);
  } catch (error) {
    // Each then has a turn of its own, in which the one that fails is found.
    if (error instanceof CodemodError) return () => true;
    throw error;
  }
}

function fixesBy(codemod: Codemod, text: string, lines: Span, settings: RunSettings): Fix[] {
  const label = `${codemod.description}${codemod.safety === "review" ? " (may change behaviour)" : ""}`;
  const places: { readonly where: string; readonly text: string }[] = [];
  let total = 0;
  applyCodemods(text, [codemod], {
    ...settings,
    // Turning every change down leaves each one to be made to the original text, alone.
    accept(change, _before, after) {
      const { start } = change.range;
      total++;
      if (touches(lines, change) && places.length < MAX_PLACES) {
        places.push({ where: `, at ${start.line}:${start.column}`, text: after() });
      }
      return false;
    },
  });
  const fixes = places.map(({ where, text }) => ({
    rule: codemod.name,
    title: places.length > 1 ? label + where : label,
    text,
  }));
  if (fixes.length > 0 && total > 1) {
    const all = applyCodemods(text, [codemod], settings).text;
    fixes.push({ rule: codemod.name, title: `${label}, in the whole file`, text: all });
  }
  return fixes;
}

/** Throws `ElixirSyntaxError`. A codemod that fails is told to `log`, and costs only its own fixes. */
export function fixesAt(
  text: string,
  selection: Span,
  configured: readonly Codemod[],
  settings: RunSettings,
  log: (message: string) => void,
): Fix[] {
  const lines = wholeLines(text, selection);
  const candidates = [...new Set([...configured, ...selfContained()])];
  return candidates.filter(appliesIn(text, lines, candidates, settings)).flatMap((codemod) => {
    try {
      return fixesBy(codemod, text, lines, settings).filter((fix) => fix.text !== text);
    } catch (error) {
      if (!(error instanceof CodemodError)) throw error;
      log(error.message);
      return [];
    }
  });
}
