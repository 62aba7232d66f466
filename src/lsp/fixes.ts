/** What the built-in codemods would do on some lines of a file. */
import { BUILT_IN } from "../../codemods/index";
import type { Codemod } from "../rewrite/codemod";
import { CodemodError, type RunSettings, applyCodemods } from "../rewrite/run";
import { type Span, wholeLines } from "./edits";

export interface Fix {
  readonly title: string;
  /** The whole file afterwards. */
  readonly text: string;
}

/** Each fix costs a rewrite of the file, and a longer menu helps nobody. */
const MAX_PLACES = 5;

const needsNoOptions = ({ options = {} }: Codemod): boolean =>
  Object.values(options).every((option) => option.default !== undefined);

function fixesBy(codemod: Codemod, text: string, lines: Span, settings: RunSettings): Fix[] {
  const label = `${codemod.description}${codemod.safety === "review" ? " (may change behaviour)" : ""}`;
  const places: { readonly where: string; readonly text: string }[] = [];
  let total = 0;
  applyCodemods(text, [codemod], {
    ...settings,
    // Turning every change down leaves each one to be made to the original text, alone.
    accept({ range: { start, end } }, _before, after) {
      total++;
      if (start.offset < lines.end && lines.start < end.offset && places.length < MAX_PLACES) {
        places.push({ where: `, at ${start.line}:${start.column}`, text: after() });
      }
      return false;
    },
  });
  const fixes = places.map(({ where, text }) => ({
    title: places.length > 1 ? label + where : label,
    text,
  }));
  if (fixes.length > 0 && total > 1) {
    const all = applyCodemods(text, [codemod], settings).text;
    fixes.push({ title: `${label}, in the whole file`, text: all });
  }
  return fixes;
}

/** Throws `ElixirSyntaxError`. A codemod that fails is told to `log`, and costs only its own fixes. */
export function fixesAt(
  text: string,
  selection: Span,
  settings: RunSettings,
  log: (message: string) => void,
): Fix[] {
  const lines = wholeLines(text, selection);
  return BUILT_IN.filter(needsNoOptions).flatMap((codemod) => {
    try {
      return fixesBy(codemod, text, lines, settings).filter((fix) => fix.text !== text);
    } catch (error) {
      if (!(error instanceof CodemodError)) throw error;
      log(error.message);
      return [];
    }
  });
}
