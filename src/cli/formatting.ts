/** The run that `format` and `check` share. */
import { Refusal } from "../project/problem";
import { readBytes } from "../project/read";
import type { SourceFile } from "../project/workspace";
import { type Flag, type Flags, Status } from "./command";
import type { FormatInput, FormatResult } from "./format-task";
import { counted, nameOf, printable, stderr, stdout } from "./output";
import { runOnFiles } from "./pool";
import { PATH_FLAGS, Run } from "./run";
import type { Outcome } from "./tasks";

type Mode = FormatInput["mode"];
type Outcomes = readonly (readonly [SourceFile, Outcome<FormatResult>])[];

export const FORMATTING_FLAGS: readonly Flag[] = [
  { name: "no-exit", help: "when checking, exit with 0 even if files are not formatted" },
  { name: "verbose", help: "name each file that changes" },
  { name: "migrate", help: "also rewrite deprecated forms, as mix format --migrate does" },
  { name: "no-migrate", help: null },
  {
    name: "dot-formatter",
    value: "path",
    help: "the configuration to use in place of .formatter.exs",
  },
  ...PATH_FLAGS,
  { name: "no-cache", help: "neither read nor write the cache" },
  { name: "force", help: "do every file again, whatever the cache says" },
  { name: "no-compile", help: "has no effect, as exfmt compiles nothing" },
  { name: "check-equivalent", help: null },
];

async function formatAll(
  run: Run,
  files: readonly SourceFile[],
  input: FormatInput,
): Promise<Outcomes> {
  const outcomes = await runOnFiles("format", input, files, { jobs: run.jobs });
  return files.map((file, index) => [file, outcomes[index]]);
}

/** Leaves out the files that the cache knows to be formatted, unless `isForced`. */
async function formatUnknown(
  run: Run,
  files: readonly SourceFile[],
  mode: Mode,
  isForced: boolean,
): Promise<Outcomes> {
  const { Cache, entryFor } = await import("../project/cache");
  const cache = new Cache(process.cwd());
  const isKnown = (file: SourceFile): boolean => {
    try {
      return !file.isStdin && cache.has(entryFor(file, file.content ?? readBytes(file.path)));
    } catch {
      // The task will meet the same error, and report it.
      return false;
    }
  };
  const unknown = isForced || cache.isEmpty ? files : files.filter((file) => !isKnown(file));
  const outcomes = await formatAll(run, unknown, { mode, usesCache: true });
  for (const [, outcome] of outcomes) {
    if (!outcome.problem && outcome.result.cacheEntry) cache.add(outcome.result.cacheEntry);
  }
  cache.save();
  return outcomes;
}

function report(run: Run, { path }: SourceFile, result: FormatResult, mode: Mode): void {
  const { encoding, hunks } = result;
  const isWritten = mode === "write";
  if (encoding !== "UTF-8") {
    const verb = isWritten ? "changed" : "would change";
    run.notice({ path, message: `the encoding ${verb} from ${encoding} to UTF-8 without a mark` });
  }
  run.change({ path, message: isWritten ? "formatted" : "not formatted", hunks, isWritten });
}

function summary(mode: Mode, total: number, changed: number, errors: number): string | null {
  // Like `mix format`, say nothing to a script when there is nothing to say.
  if (total === 0 || (changed === 0 && !stderr.isTerminal)) return null;
  const verb = mode === "write" ? "reformatted" : "would be reformatted";
  const failures = errors > 0 ? `, ${counted(errors, "error")}` : "";
  return `${changed} of ${counted(total, "file")} ${verb}${failures}.`;
}

export async function runFormatting(
  command: string,
  mode: Mode,
  paths: readonly string[],
  flags: Flags,
): Promise<Status> {
  if (flags.has("no-exit") && mode !== "check") {
    throw new Refusal("--no-exit goes only with --check-formatted");
  }
  const isFilter = mode === "write" && paths.includes("-");
  const isText = (flags.value("reporter") ?? "text") === "text";
  if (isFilter && !isText) {
    throw new Refusal("--reporter cannot share standard output with the formatted text of -");
  }
  const run = await Run.start(command, paths, flags, {
    dotFormatter: flags.value("dot-formatter"),
    migrate: flags.has("no-migrate") ? false : flags.has("migrate") || undefined,
    restages: true,
  });

  const files = run.files.filter((file) => {
    const isOurs =
      file.language === "elixir" ||
      (file.language === "template" && file.settings.formatsTemplates);
    if (!isOurs && isFilter && file.isStdin && file.content) stdout.write(file.content);
    return isOurs;
  });
  // The index takes one writer at a time, so the threads only find out which files change.
  const staged = mode === "write" ? run.staged : undefined;
  const taskMode = staged ? "dry-run" : mode;
  // For one file, opening the cache costs about as much as the work that it could save.
  const outcomes =
    files.length < 2 || flags.has("no-cache")
      ? await formatAll(run, files, { mode: taskMode, usesCache: false })
      : await formatUnknown(run, files, taskMode, flags.has("force"));
  const hasFailed = staged && !(await (await import("./restaging")).restage(run, staged, outcomes));

  let changed = 0;
  for (const [file, outcome] of outcomes) {
    if (outcome.problem) {
      run.error(outcome.problem);
      continue;
    }
    const { result } = outcome;
    if (isFilter && result.output !== null) stdout.write(result.output);
    if (!result.isChanged || hasFailed) continue;
    changed++;
    report(run, file, result, mode);
    if (flags.has("verbose") && mode !== "check" && isText && !isFilter) {
      stdout.write(`${stdout.paint("green", "* formatting")} ${printable(nameOf(file.path))}\n`);
    }
  }
  const hasFound = mode === "check" && changed > 0 && !flags.has("no-exit");
  const sentence = isFilter ? null : summary(mode, files.length, changed, run.errorCount);
  return run.finish(
    hasFound ? Status.Found : Status.Done,
    { files: files.length, changed, cached: files.length - outcomes.length },
    sentence,
  );
}
