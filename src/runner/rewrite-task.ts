/** What `codemod`, `rewrite` and `rename` do to one file, on whichever thread. It writes nothing. */
import type { Hunk } from "../files/diff";
import { bytesOf, encode, textForDiff } from "../files/read";
import { ProjectFacts, type Overlay } from "../project/facts";
import { leftByRename } from "../rename/left";
import type { OptionValues } from "../rewrite/codemod";
import { type Finding, applyCodemods, isRelevant } from "../rewrite/run";
import { blamingCodemods, reformatterFor } from "./codemods/apply";
import { type Plan, chooserOf } from "./codemods/plan";
import type { FileTask } from "./tasks";

/** Somebody who decides about each change. */
export interface Reviewer {
  accepts(path: string, change: Finding, before: string, after: () => string): boolean;
  /** A change was declined, and the others are of no use without it. */
  readonly isCancelled: boolean;
}

export interface RewriteInput {
  readonly plan: Plan;
  readonly options: OptionValues;
  readonly elixir: string | undefined;
  readonly willWrite: boolean;
  /** It cannot cross threads, so a job that has one stays on the main thread. */
  readonly reviewer?: Reviewer;
  /** What has been read of the project so far. A job that has this stays on the main thread too. */
  readonly facts?: ProjectFacts;
  /** All the files of the run. */
  readonly files: readonly Overlay[];
}

export interface RewriteResult {
  /** `null` if the file stays as it is. */
  readonly edit: { readonly before: Uint8Array; readonly after: Uint8Array } | null;
  readonly hunks: readonly Hunk[];
  readonly changed: readonly Finding[];
  readonly left: readonly Finding[];
  readonly warnings: readonly Finding[];
}

const UNTOUCHED: RewriteResult = { edit: null, hunks: [], changed: [], left: [], warnings: [] };

export async function prepare(input: RewriteInput): Promise<FileTask<RewriteResult>> {
  const { plan, options, willWrite, reviewer } = input;
  const choose = await chooserOf(plan);
  const facts =
    input.facts ??
    new ProjectFacts(
      input.files.map(({ path }) => path),
      input.files,
    );
  const docs = plan.kind === "rename" ? await import("../rewrite/doctests") : null;

  const task: FileTask<RewriteResult> = async (source, file) => {
    const { text, encoding } = source;
    const { codemods, ...choice } = choose(file);
    if (!codemods.some((codemod) => isRelevant(codemod, text))) return UNTOUCHED;
    const { path } = file;
    const format = await reformatterFor(text, file);
    const settings = facts.settingsFor(file);
    const outcome = blamingCodemods(() =>
      applyCodemods(text, codemods, {
        ...settings,
        ...choice,
        options,
        openDocs: docs?.doctestParts,
        elixir: input.elixir ?? settings.elixir,
        format,
        accept: reviewer
          ? (change, before, after) => reviewer.accepts(path, change, before, after)
          : undefined,
        isOnePass: plan.kind === "rewrite" || plan.kind === "rename",
      }),
    );

    const { changed, warnings } = outcome;
    const leftAfter = plan.kind === "rename" ? leftByRename(outcome) : outcome.left;
    const left = willWrite ? leftAfter : outcome.leftBefore;
    if (outcome.text === text) return { ...UNTOUCHED, left };
    const edit = { before: bytesOf(source), after: encode(outcome.text, encoding) };
    const [before, after] = [text, outcome.text].map((each) => textForDiff(each, encoding));
    const hunks = willWrite ? [] : (await import("../files/diff")).hunksBetween(before, after);
    return { edit, hunks, changed, left, warnings };
  };
  return Object.assign(task, { read: facts.readFile });
}
