/** Runs `codemod`, `rewrite` or `rename` from its flags, and gives its exit status. */
import { UserError } from "../../problems/problem";
import { optionsFor } from "../../rewrite/codemod";
import { type Plan, codemodsOf } from "../../runner/codemods/plan";
import { type RewriteJob, rewriteFiles } from "../../runner/rewriting";
import { type Flags, Status, versionOf } from "../command";
import { Run, isTextReport } from "../run";
import { optionsOf, willWrite } from "./flags";
import { showRewrite, summaryOf } from "./report";

export function startRewriting(
  command: string,
  paths: readonly string[],
  flags: Flags,
): Promise<Run> {
  if (paths.includes("-") && flags.has("interactive")) {
    throw new UserError("--interactive needs standard input for its answers, so it cannot read -");
  }
  if (paths.includes("-") && willWrite(flags) && !isTextReport(flags)) {
    throw new UserError("--reporter cannot share standard output with the rewritten text of -");
  }
  return Run.start(command, paths, flags, { mentionsMissing: false });
}

interface Extras extends Pick<RewriteJob, "isAllOrNothing" | "moves" | "targets" | "facts"> {
  /** Gives a hint before the summary, if there was nothing to change or to leave. */
  readonly whenNothingFound?: () => Promise<void>;
}

export async function runRewriting(
  run: Run,
  plan: Plan,
  flags: Flags,
  { whenNothingFound, ...extras }: Extras = {},
): Promise<Status> {
  const { isAllOrNothing = false } = extras;
  const codemods = await codemodsOf(plan);
  const options = optionsOf(flags, codemods);
  const elixir = versionOf(flags, "elixir");
  const isWritten = willWrite(flags);
  const files = run.files.length;
  const refuse = (sentence: string | null): Status => run.finish(Status.Error, { files }, sentence);
  if (isAllOrNothing && run.errorCount > 0) return refuse("Nothing was changed.");

  const reviewer = flags.has("interactive")
    ? new (await import("./asker")).Asker(isAllOrNothing)
    : undefined;
  const job = { plan, options, elixir, willWrite: isWritten, reviewer, ...extras };
  const report = await rewriteFiles(run.files, job, run.pool);
  for (const problem of report.problems) run.error(problem);
  if (report.state === "refused") return refuse("Nothing was changed.");
  if (report.state === "broken") return refuse(null);
  if (report.state === "cancelled") {
    const counts = { files, changed: 0, places: 0, left: 0 };
    return run.finish(Status.Done, counts, "Cancelled. Nothing was changed.");
  }

  const totals = showRewrite(run, report, isWritten);
  const { changedFiles, changes, left } = totals;
  if (changes.length === 0 && left === 0) await whenNothingFound?.();
  const cautions = codemods
    .filter(({ name }) => changes.some(({ rule }) => rule === name))
    .map((codemod) => {
      const { caution } = codemod;
      return typeof caution === "function" ? caution(optionsFor(codemod, options)) : caution;
    });
  for (const message of new Set(cautions)) if (message) run.notice({ message });
  return run.finish(
    flags.has("check") && changedFiles > 0 ? Status.Found : Status.Done,
    { files, changed: changedFiles, places: changes.length, left },
    summaryOf(totals, isWritten),
  );
}
