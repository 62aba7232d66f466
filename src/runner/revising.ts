/** What comes before exfmt's own formatter: the configured codemods, and then the project's `mix`. */
import type { SourceFile } from "../config/workspace";
import type { FileFinding } from "../problems/finding";
import type { Problem } from "../problems/problem";
import type { RevisedFile, Revision } from "./format-task";
import type { MixOptions } from "./mix/run";
import type { PoolOptions } from "./pool";

export interface Revised {
  /** One for each file given, in their order. */
  readonly files: RevisedFile[];
  /** The files that cannot go on, by their position. */
  readonly problems: Map<number, Problem>;
  /** `null` if no file has codemods or rules to be held to. */
  findings: FileFinding[] | null;
  /** Where exfmt cannot tell whether a rule matches, and why a rule matches nothing. */
  doubts: Problem[];
}

export function isEnforced({ settings }: SourceFile): boolean {
  return settings.codemods.length > 0 || settings.rules.length > 0;
}

/** Whether `--mix` takes this file. */
export function needsMix({ settings }: SourceFile): boolean {
  return settings.missing.length > 0;
}

function positionsOf({ files, problems }: Revised, test: (file: SourceFile) => boolean): number[] {
  return files.flatMap((file, index) => (!problems.has(index) && test(file) ? [index] : []));
}

/** The file's content is from now on the bytes that were revised, so a later edit is not overwritten. */
function setRevision({ files }: Revised, index: number, revision: Revision): void {
  files[index] = { ...files[index], content: revision.source, revision };
}

async function addCodemods(revised: Revised, finds: boolean, pool: PoolOptions): Promise<void> {
  const positions = positionsOf(revised, isEnforced);
  if (positions.length === 0) return;
  const { enforce } = await import("./enforcing");
  const outcomes = await enforce(
    positions.map((index) => revised.files[index]),
    finds,
    pool,
  );
  const results = outcomes.flatMap((each) => (each.problem ? [] : each.result));
  revised.findings = results.flatMap(({ findings }) => findings);
  const found = new Set(revised.findings.map(({ rule }) => rule));
  const doubts = results.flatMap(({ doubts }) => doubts).filter((it) => !found.has(it.unlessFound));
  revised.doubts = [...new Map(doubts.map((it) => [JSON.stringify(it), it])).values()];
  outcomes.forEach((outcome, at) => {
    if (outcome.problem) revised.problems.set(positions[at], outcome.problem);
    else if (outcome.result.revision) setRevision(revised, positions[at], outcome.result.revision);
  });
}

async function addMix(revised: Revised, options: MixOptions): Promise<void> {
  const positions = positionsOf(revised, needsMix);
  if (positions.length === 0) return;
  const { formatWithMix } = await import("./mix/format");
  const outcomes = await formatWithMix(
    positions.map((index) => revised.files[index]),
    options,
  );
  outcomes.forEach((outcome, at) => {
    if (outcome.problem) revised.problems.set(positions[at], outcome.problem);
    else setRevision(revised, positions[at], outcome.result);
  });
}

/** With `finds`, the places that any configured codemod or rule objects to are listed too. */
export async function revise(
  files: readonly SourceFile[],
  finds: boolean,
  mix: MixOptions | undefined,
  pool: PoolOptions,
): Promise<Revised> {
  const revised: Revised = { files: [...files], problems: new Map(), findings: null, doubts: [] };
  await addCodemods(revised, finds, pool);
  if (mix) await addMix(revised, mix);
  return revised;
}
