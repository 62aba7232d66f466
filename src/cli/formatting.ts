/** The run that `format` and `check` share. */
import type { SourceFile } from "../config/workspace";
import { isFormatted } from "../languages/index";
import { UserError } from "../problems/problem";
import { counted, nameOf, printable } from "../problems/wording";
import type { FormatInput, FormatResult } from "../runner/format-task";
import { formatFiles } from "../runner/formatting";
import { isEnforced, needsMix } from "../runner/revising";
import { type Flag, type Flags, Status, versionOf } from "./command";
import { stderr, stdout } from "./output";
import { MIX_FLAG, PATH_FLAGS, Run, isTextReport } from "./run";

type Mode = FormatInput["mode"];

export const FORMATTING_FLAGS: readonly Flag[] = [
  { name: "no-exit", help: "when checking, exit with 0 even if files are not formatted" },
  { name: "verbose", help: "name each file that changes, and say which styles were chosen" },
  { name: "migrate", help: "also rewrite deprecated forms, as mix format --migrate does" },
  { name: "elixir-style", value: "version", help: "the Elixir whose layout to give" },
  { name: "live-view-style", value: "version", help: "the LiveView whose layout to give" },
  {
    name: "dot-formatter",
    value: "path",
    help: "the configuration to use in place of .formatter.exs",
  },
  MIX_FLAG,
  ...PATH_FLAGS,
  { name: "no-cache", help: "neither read nor write the cache" },
  { name: "force", help: "do every file again, whatever the cache says" },
  { name: "no-compile", help: "has no effect, as exfmt compiles nothing" },
  { name: "check-equivalent", help: null },
];

function report(run: Run, { path }: SourceFile, result: FormatResult, mode: Mode): void {
  const { encoding, hunks, rules } = result;
  const isWritten = mode === "write";
  if (encoding !== "UTF-8") {
    const verb = isWritten ? "changed" : "would change";
    run.notice({ path, message: `the encoding ${verb} from ${encoding} to UTF-8 without a mark` });
  }
  const plain = isWritten ? "formatted" : "not formatted";
  const fixed = `${isWritten ? "formatted" : "would be formatted"}, with the fixes of ${rules.join(", ")}`;
  run.change({ path, message: rules.length > 0 ? fixed : plain, hunks, isWritten });
}

interface Counts {
  readonly files: number;
  readonly changed: number;
  readonly findings?: number;
}

function summary(
  mode: Mode,
  { files, changed, findings = 0 }: Counts,
  errors: number,
): string | null {
  // Like `mix format`, say nothing to a script when there is nothing to say.
  if (files === 0 || (changed + findings === 0 && !stderr.isTerminal)) return null;
  const verb = mode === "write" ? "reformatted" : "would be reformatted";
  const found = findings > 0 ? `, ${counted(findings, "finding")}` : "";
  const failures = errors > 0 ? `, ${counted(errors, "error")}` : "";
  const hint = findings > 0 ? " `exfmt codemod` fixes the findings that have a fix." : "";
  return `${changed} of ${counted(files, "file")} ${verb}${found}${failures}.${hint}`;
}

export async function runFormatting(
  command: string,
  mode: Mode,
  paths: readonly string[],
  flags: Flags,
): Promise<Status> {
  if (flags.has("no-exit") && mode !== "check") {
    throw new UserError("--no-exit goes only with --check-formatted");
  }
  const isFilter = mode === "write" && paths.includes("-");
  const isText = isTextReport(flags);
  if (isFilter && !isText) {
    throw new UserError("--reporter cannot share standard output with the formatted text of -");
  }
  const mixFlags = { dotFormatter: flags.value("dot-formatter"), migrate: flags.switch("migrate") };
  const mix = flags.has("mix") ? mixFlags : undefined;
  const run = await Run.start(command, paths, flags, {
    ...mixFlags,
    mix: flags.has("mix"),
    elixirStyle: versionOf(flags, "elixir-style"),
    liveViewStyle: versionOf(flags, "live-view-style", "1.1.33"),
    restages: true,
    formats: true,
  });

  if (flags.has("verbose")) {
    const choices = new Set(run.files.flatMap(({ settings }) => settings.styleChoices));
    for (const message of choices) run.notice({ message });
  }

  const files = run.files.filter((file) => {
    const isOurs = isFormatted(file) || isEnforced(file) || (mix && needsMix(file));
    if (!isOurs && isFilter && file.isStdin && file.content) stdout.write(file.content);
    return isOurs;
  });
  const cache = flags.has("no-cache") ? "none" : flags.has("force") ? "refresh" : "use";
  const { outcomes, findings, doubts, problems, notices, isAbandoned } = await formatFiles(
    files,
    { mode, cache, staged: run.staged, mix },
    run.pool,
  );
  for (const problem of problems) run.error(problem);
  for (const notice of notices) run.notice(notice);
  for (const doubt of doubts) run.shortfall(doubt);

  let changed = 0;
  for (const [file, outcome] of outcomes) {
    if (outcome.problem) {
      run.error(outcome.problem);
      continue;
    }
    const { result } = outcome;
    if (isFilter && result.output !== null) stdout.write(result.output);
    for (const { message, ...place } of result.left)
      run.shortfall({ path: file.path, place, message });
    if (!result.isChanged || isAbandoned) continue;
    changed++;
    report(run, file, result, mode);
    if (flags.has("verbose") && mode !== "check" && isText && !isFilter) {
      stdout.write(`${stdout.paint("green", "* formatting")} ${printable(nameOf(file.path))}\n`);
    }
  }
  run.findings(findings ?? []);
  const counts = {
    files: files.length,
    changed,
    cached: files.length - outcomes.length,
    ...(findings && mode === "check" && { findings: findings.length }),
  };
  const hasFound =
    mode === "check" && changed + (findings?.length ?? 0) > 0 && !flags.has("no-exit");
  const sentence = isFilter ? null : summary(mode, counts, run.errorCount);
  return run.finish(hasFound ? Status.Found : Status.Done, counts, sentence);
}
