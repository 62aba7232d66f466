/** What the `codemods:` and `rules:` of its configuration find in one file, and the safe ones fix. */
import { bytesOf } from "../files/read";
import type { FileFinding } from "../problems/finding";
import { ProjectFacts, type Overlay } from "../project/facts";
import { applyCodemods } from "../rewrite/run";
import { blamingCodemods, reformatterFor } from "./codemods/apply";
import { findBreaches, inFile } from "./codemods/breaches";
import { configuredChooser } from "./codemods/choice";
import { type RuleDoubt, ruleDoubts } from "./codemods/rule-doubts";
import type { Revision } from "./format-task";
import type { FileTask } from "./tasks";

export interface EnforceInput {
  /** `check` lists what all of them would change. Otherwise the safe ones make their changes. */
  readonly finds: boolean;
  /** All the files of the run. */
  readonly files: readonly Overlay[];
}

export interface EnforceResult {
  readonly findings: readonly FileFinding[];
  readonly doubts: readonly RuleDoubt[];
  /** `null` if the safe codemods change nothing. */
  readonly revision: Revision | null;
}

export function prepare({ finds, files }: EnforceInput): FileTask<EnforceResult> {
  const choose = configuredChooser();
  const facts = new ProjectFacts(
    files.map(({ path }) => path),
    files,
  );
  const task: FileTask<EnforceResult> = async (source, file) => {
    const { text } = source;
    const { codemods, ...choice } = choose(file);
    const settings = { ...facts.settingsFor(file), ...choice };
    if (finds) {
      const findings = findBreaches(text, codemods, settings).map((it) => inFile(file.path, it));
      return { findings, doubts: ruleDoubts(text, file.settings, settings), revision: null };
    }
    const safe = codemods.filter(({ safety }) => safety === "safe");
    if (safe.length === 0) return { findings: [], doubts: [], revision: null };

    const format = await reformatterFor(text, file);
    const outcome = blamingCodemods(() => applyCodemods(text, safe, { ...settings, format }));
    const rules = [...new Set(outcome.changed.map(({ rule }) => rule))];
    const revision =
      outcome.text === text
        ? null
        : { source: bytesOf(source), text: outcome.text, rules, isFormatted: false };
    return { findings: [], doubts: [], revision };
  };
  return Object.assign(task, { read: facts.readFile });
}
