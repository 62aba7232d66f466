/** The run that `codemod`, `rewrite` and `rename` share: rewrite every file, and only then write. */
import { Refusal, toProblem } from "../../project/problem";
import type { SourceFile } from "../../project/workspace";
import { replaceFile } from "../../project/write";
import { type Codemod, type OptionValues, optionsFor } from "../../rewrite/codemod";
import type { Finding } from "../../rewrite/run";
import { type Flag, type Flags, Status } from "../command";
import { counted, nameOf, stdout } from "../output";
import { runOnFiles } from "../pool";
import { PATH_FLAGS, Run } from "../run";
import { type Outcome, performerOf } from "../tasks";
import { type Move, moveDiff } from "./moves";
import { type Plan, codemodsOf } from "./plan";
import type { RewriteInput, RewriteResult } from "./task";
import { writeTogether } from "./together";

export const REWRITING_FLAGS: readonly Flag[] = [
  { name: "dry-run", help: "write nothing, and print a diff that git apply accepts" },
  { name: "check", help: "as --dry-run, and exit with 1 if anything would change" },
  { name: "interactive", help: "ask about each change" },
  ...PATH_FLAGS,
];

export const willWrite = (flags: Flags): boolean => !flags.has("dry-run") && !flags.has("check");

const isText = (flags: Flags): boolean => (flags.value("reporter") ?? "text") === "text";

function optionsOf(flags: Flags, codemods: readonly Codemod[]): OptionValues {
  const known = new Set(codemods.flatMap(({ options = {} }) => Object.keys(options)));
  const entries = flags.values("option").map((option) => {
    const [, key, value] = /^([^=]+)=(.*)$/s.exec(option) ?? [];
    if (key === undefined) throw new Refusal(`--option takes KEY=VALUE, not "${option}"`);
    if (known.has(key)) return [key, value];
    throw new Refusal(
      `there is no option \`${key}\`; ${known.size > 0 ? `try ${[...known].join(", ")}` : "this codemod has none"}`,
    );
  });
  const options = Object.fromEntries(entries);
  try {
    for (const codemod of codemods) optionsFor(codemod, options);
  } catch (error) {
    throw new Refusal((error as Error).message);
  }
  return options;
}

function elixirOf(flags: Flags): string | undefined {
  const version = flags.value("elixir");
  if (version === undefined || /^\d+\.\d+(\.\d+)?$/.test(version)) return version;
  throw new Refusal(`--elixir takes a version such as 1.15, not "${version}"`);
}

async function rewriteAll(
  run: Run,
  files: readonly SourceFile[],
  input: RewriteInput,
): Promise<Outcome<RewriteResult>[]> {
  if (!input.isInteractive)
    return runOnFiles("rewrite", input, files, {
      jobs: run.jobs,
    });
  const perform = await performerOf("rewrite", input);
  const outcomes: (Outcome<unknown> | null)[] = [];
  for (const file of files) outcomes.push(await perform(file));
  return outcomes as Outcome<RewriteResult>[];
}

function tell(
  run: Run,
  flags: Flags,
  path: string,
  label: string,
  { rule, range, text, message }: Finding,
): void {
  const { start, end } = range;
  // As text, these are part of the summary, and must stay out of a diff on standard output.
  if (isText(flags)) {
    return run.notice({ path, place: start, message: `${rule} ${label}: ${message}` });
  }
  const place = {
    line: start.line,
    column: start.column,
    endLine: end.line,
    endColumn: end.column,
  };
  run.finding({ path, ...place, text, rule, message: `${label}: ${message}` });
}

/** False if the file could not be written. */
function write(
  run: Run,
  file: SourceFile,
  { before, after }: NonNullable<RewriteResult["edit"]>,
): boolean {
  try {
    if (!file.isStdin) replaceFile(file.path, before, after);
    return true;
  } catch (error) {
    run.error(toProblem(error, file.path));
    return false;
  }
}

function summary(
  isWritten: boolean,
  made: readonly Finding[],
  files: number,
  left: number,
): string {
  const rules = [...new Set(made.map(({ rule }) => rule))].sort();
  const byRule = rules.map(
    (rule) => `  ${made.filter((each) => each.rule === rule).length} ${rule}\n`,
  );
  const verb = isWritten ? "Changed" : "Would change";
  const changes =
    files === 0
      ? "Nothing to change"
      : `${verb} ${counted(made.length, "place")} in ${counted(files, "file")}`;
  return `${rules.length > 1 ? byRule.join("") : ""}${changes}${left > 0 ? `; left ${counted(left, "place")}, listed above` : ""}.`;
}

export interface Extras {
  /** Write no file if any file has an error, for a change that only works as a whole. */
  readonly isAllOrNothing?: boolean;
  /** Only with `isAllOrNothing`. */
  readonly moves?: readonly Move[];
}

function tellMove(run: Run, flags: Flags, move: Move, hunks: RewriteResult["hunks"]): void {
  const isWritten = willWrite(flags);
  const message = `${isWritten ? "moved" : "would be moved"} to ${nameOf(move.to)}`;
  if (!isText(flags))
    run.change({ path: move.from, message, hunks: [], isWritten, movedTo: move.to });
  else if (isWritten) run.notice({ path: move.from, message });
  else stdout.write(moveDiff(move, hunks));
}

export function startRewriting(
  command: string,
  paths: readonly string[],
  flags: Flags,
): Promise<Run> {
  if (paths.includes("-") && flags.has("interactive")) {
    throw new Refusal("--interactive needs standard input for its answers, so it cannot read -");
  }
  if (paths.includes("-") && willWrite(flags) && !isText(flags)) {
    throw new Refusal("--reporter cannot share standard output with the rewritten text of -");
  }
  return Run.start(command, paths, flags, { mentionsGaps: false });
}

export async function runRewriting(
  run: Run,
  plan: Plan,
  flags: Flags,
  extras: Extras = {},
): Promise<Status> {
  const codemods = await codemodsOf(plan);
  const options = optionsOf(flags, codemods);
  const isWritten = willWrite(flags);
  const { files } = run;
  const outcomes = await rewriteAll(run, files, {
    plan,
    options,
    elixir: elixirOf(flags),
    willWrite: isWritten,
    isInteractive: flags.has("interactive"),
    isAllOrNothing: extras.isAllOrNothing ?? false,
    paths: files.map(({ path }) => path),
  });
  for (const { problem } of outcomes) if (problem) run.error(problem);
  if (extras.isAllOrNothing && run.errorCount > 0)
    return run.finish(Status.Error, { files: files.length }, "Nothing was changed.");

  const made: Finding[] = [];
  const results = outcomes.flatMap((outcome, index) =>
    outcome.problem ? [] : [{ ...outcome.result, file: files[index] }],
  );
  if (results.some(({ isCancelled }) => isCancelled)) {
    const counts = { files: files.length, changed: 0, places: 0, left: 0 };
    return run.finish(Status.Done, counts, "Cancelled. Nothing was changed.");
  }
  const edited = new Map(results.flatMap((each) => (each.edit ? [[each.file.path, each]] : [])));
  const moves = (extras.moves ?? []).filter(({ cause }) => edited.has(cause));
  const destinations = new Map(moves.map(({ from, to }) => [from, to]));
  if (extras.isAllOrNothing && isWritten) {
    const edits = results.flatMap(({ file, edit }) =>
      edit && !file.isStdin ? [{ path: file.path, ...edit }] : [],
    );
    const problems = writeTogether(edits, moves);
    for (const problem of problems) run.error(problem);
    const sentence = problems.length === 1 ? "Nothing was changed." : null;
    if (problems.length > 0) return run.finish(Status.Error, { files: files.length }, sentence);
  }

  let changed = 0;
  for (const { file, edit, hunks, changed: places } of results) {
    if (file.isStdin && isWritten) stdout.write(edit?.after ?? file.content ?? "");
    if (!edit || (isWritten && !extras.isAllOrNothing && !write(run, file, edit))) continue;
    changed++;
    for (const place of places) made.push(place);
    if (destinations.has(file.path) && isText(flags)) continue;
    const rules = [...new Set(places.map(({ rule }) => rule))].join(", ");
    run.change({
      path: file.path,
      message: `${isWritten ? "changed" : "would be changed"} by ${rules}`,
      hunks,
      isWritten,
    });
  }
  for (const move of moves) tellMove(run, flags, move, edited.get(move.from)?.hunks ?? []);

  const pathOf = ({ path }: SourceFile): string => (isWritten && destinations.get(path)) || path;
  for (const { file, warnings } of results)
    for (const each of warnings) tell(run, flags, pathOf(file), "needs review", each);
  for (const { file, left } of results)
    for (const each of left) tell(run, flags, pathOf(file), "left this", each);
  for (const codemod of codemods.filter(({ name }) => made.some(({ rule }) => rule === name))) {
    const { caution } = codemod;
    const message = typeof caution === "function" ? caution(optionsFor(codemod, options)) : caution;
    if (message) run.notice({ message });
  }
  const left = results.reduce((count, result) => count + result.left.length, 0);
  const status = flags.has("check") && changed > 0 ? Status.Found : Status.Done;
  return run.finish(
    status,
    { files: files.length, changed, places: made.length, left },
    summary(isWritten, made, changed, left),
  );
}
