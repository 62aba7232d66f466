/** Shows what a rewrite did, or would do. */
import type { Move } from "../../files/moves";
import { counted, nameOf } from "../../problems/wording";
import type { Finding } from "../../rewrite/run";
import { inFile } from "../../runner/codemods/breaches";
import type { RewriteReport, RewrittenFile } from "../../runner/rewriting";
import { moveDiff } from "../move-diff";
import { stdout } from "../output";
import type { Run } from "../run";

export interface RewriteTotals {
  readonly changedFiles: number;
  readonly changes: readonly Finding[];
  readonly left: number;
}

function showRemark(run: Run, path: string, label: string, remark: Finding): void {
  const { rule, range } = remark;
  const message = `${label}: ${remark.message}`;
  // As text, these are part of the summary, and must stay out of a diff on standard output.
  if (run.isText) run.notice({ path, place: range.start, message: `${rule} ${message}` });
  else run.findings([inFile(path, { ...remark, message })]);
}

function showChange(run: Run, { file, hunks, changed }: RewrittenFile, isWritten: boolean): void {
  const rules = [...new Set(changed.map(({ rule }) => rule))].join(", ");
  const message = `${isWritten ? "changed" : "would be changed"} by ${rules}`;
  run.change({ path: file.path, message, hunks, isWritten });
}

function showMove(
  run: Run,
  move: Move,
  edited: RewrittenFile | undefined,
  isWritten: boolean,
): void {
  const message = `${isWritten ? "moved" : "would be moved"} to ${nameOf(move.to)}`;
  if (!run.isText) run.change({ path: move.from, message, hunks: [], isWritten, movedTo: move.to });
  else if (isWritten) run.notice({ path: move.from, message });
  else stdout.write(moveDiff(move, edited?.hunks ?? []));
}

export function showRewrite(
  run: Run,
  { files, moves }: RewriteReport,
  isWritten: boolean,
): RewriteTotals {
  const destinations = new Map(moves.map(({ from, to }) => [from, to]));
  const edited = new Map(files.filter(({ edit }) => edit).map((each) => [each.file.path, each]));
  for (const rewritten of files) {
    const { file, edit } = rewritten;
    if (file.isStdin && isWritten) stdout.write(edit?.after ?? file.content ?? "");
    // As text, the diff of a file that moves is part of its move.
    if (edit && !(run.isText && destinations.has(file.path))) showChange(run, rewritten, isWritten);
  }
  for (const move of moves) showMove(run, move, edited.get(move.from), isWritten);

  const pathNow = (path: string): string => (isWritten && destinations.get(path)) || path;
  for (const { file, warnings } of files) {
    for (const each of warnings) showRemark(run, pathNow(file.path), "needs review", each);
  }
  for (const { file, left } of files) {
    for (const each of left) showRemark(run, pathNow(file.path), "left this", each);
  }
  return {
    changedFiles: edited.size,
    changes: [...edited.values()].flatMap(({ changed }) => changed),
    left: files.reduce((count, { left }) => count + left.length, 0),
  };
}

/** The closing sentence, after a count for each codemod if there are several. */
export function summaryOf(
  { changedFiles, changes, left }: RewriteTotals,
  isWritten: boolean,
): string {
  const rules = [...new Set(changes.map(({ rule }) => rule))].sort();
  const byRule = rules.map(
    (rule) => `  ${changes.filter((each) => each.rule === rule).length} ${rule}\n`,
  );
  const verb = isWritten ? "Changed" : "Would change";
  const made =
    changedFiles === 0
      ? "Nothing to change"
      : `${verb} ${counted(changes.length, "place")} in ${counted(changedFiles, "file")}`;
  const leftOver = left > 0 ? `; left ${counted(left, "place")}, listed above` : "";
  return `${rules.length > 1 ? byRule.join("") : ""}${made}${leftOver}.`;
}
