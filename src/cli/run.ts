/** What all commands that take paths share: their flags, their files and their reporter. */
import { type Problem, Refusal } from "../project/problem";
import { type SelectOptions, selectFiles } from "../project/select";
import { describeGaps } from "../project/settings";
import type { SourceFile } from "../project/workspace";
import { type Flag, type Flags, Status } from "./command";
import type { Change, Finding, Reporter } from "./reporters/reporter";
import { textReporter } from "./reporters/text";

export const PATH_FLAGS: readonly Flag[] = [
  {
    name: "stdin-filename",
    value: "path",
    help: "the file that - stands for (default: stdin.exs)",
  },
  {
    name: "reporter",
    value: "form",
    choices: ["text", "json", "github"],
    help: "the form of the results",
  },
  { name: "strict", help: "make a missing dependency or a plugin that is not run an error" },
  { name: "jobs", value: "count", help: "how many threads to use (default: as many as pay off)" },
];

async function reporterFor(command: string, form: string | undefined): Promise<Reporter> {
  if (form === "json") return (await import("./reporters/json")).jsonReporter(command);
  if (form === "github") return (await import("./reporters/github")).githubReporter(command);
  return textReporter();
}

function jobsOf(flags: Flags): number | undefined {
  const jobs = flags.value("jobs");
  if (jobs === undefined) return undefined;
  if (!/^[1-9]\d*$/.test(jobs)) throw new Refusal(`--jobs takes a number from 1 up, not "${jobs}"`);
  return Number(jobs);
}

/** One run of a command over files. All that it tells goes through here. */
export class Run {
  errorCount = 0;

  private constructor(
    readonly files: readonly SourceFile[],
    /** `--jobs`, for the pool. */
    readonly jobs: number | undefined,
    private readonly reporter: Reporter,
  ) {}

  /** Finds the files, and reports what is wrong with or missing from their configuration. */
  static async start(
    command: string,
    paths: readonly string[],
    flags: Flags,
    options: Partial<SelectOptions> & { readonly mentionsGaps?: boolean } = {},
  ): Promise<Run> {
    const jobs = jobsOf(flags);
    const stdinFilename = flags.value("stdin-filename");
    const selection = await selectFiles(paths, { cwd: process.cwd(), stdinFilename, ...options });
    const run = new Run(selection.files, jobs, await reporterFor(command, flags.value("reporter")));
    for (const problem of selection.problems) run.error(problem);
    for (const notice of selection.notices) run.notice(notice);

    const allSettings = new Set(selection.files.map(({ settings }) => settings));
    for (const message of describeGaps([...allSettings].flatMap(({ gaps }) => gaps))) {
      if (flags.has("strict")) run.error({ message });
      else if (options.mentionsGaps ?? true) run.notice({ message });
    }
    return run;
  }

  change(change: Change): void {
    this.reporter.change(change);
  }

  finding(finding: Finding): void {
    this.reporter.finding(finding);
  }

  notice(problem: Problem): void {
    this.reporter.notice(problem);
  }

  error(problem: Problem): void {
    this.errorCount++;
    this.reporter.error(problem);
  }

  /** Ends the report. Any error overrides `status`. */
  finish(
    status: Status,
    counts: Readonly<Record<string, number>>,
    sentence: string | null,
  ): Status {
    this.reporter.finish({ ...counts, errors: this.errorCount }, sentence);
    return this.errorCount > 0 ? Status.Error : status;
  }
}
