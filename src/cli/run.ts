/** What all commands that take paths share: their flags, their files and their reporter. */
import { describeMissing } from "../config/settings";
import type { SourceFile } from "../config/workspace";
import type { FileFinding } from "../problems/finding";
import { type Problem, UserError } from "../problems/problem";
import type { PoolOptions } from "../runner/pool";
import type { GitSelection } from "../runner/selection/git";
import { type SelectOptions, selectFiles } from "../runner/selection/paths";
import { type Flag, type Flags, Status } from "./command";
import { Progress } from "./progress";
import type { Change, Reporter } from "./reporters/reporter";
import { textReporter } from "./reporters/text";

export const MIX_FLAG: Flag = {
  name: "mix",
  help: "have the project's own mix format do what exfmt cannot; this runs the project's code",
};

export const PATH_FLAGS: readonly Flag[] = [
  { name: "staged", help: "only the files that git has staged" },
  { name: "since", value: "ref", help: "only the files changed since this branch left ref" },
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
  { name: "force-exclude", help: "apply inputs and excludes to files named as arguments too" },
  { name: "strict", help: "make an error of whatever exfmt would leave with a note" },
  { name: "jobs", value: "count", help: "how many threads to use (default: as many as pay off)" },
];

export const isTextReport = (flags: Flags): boolean =>
  (flags.value("reporter") ?? "text") === "text";

async function reporterFor(command: string, form: string | undefined): Promise<Reporter> {
  if (form === "json") return (await import("./reporters/json")).jsonReporter(command);
  if (form === "github") return (await import("./reporters/github")).githubReporter(command);
  return textReporter();
}

function jobsOf(flags: Flags): number | undefined {
  const jobs = flags.value("jobs");
  if (jobs === undefined) return undefined;
  if (!/^[1-9]\d*$/.test(jobs))
    throw new UserError(`--jobs takes a number from 1 up, not "${jobs}"`);
  return Number(jobs);
}

interface RunOptions extends Partial<SelectOptions> {
  readonly mentionsMissing?: boolean;
  /** Set by a command that puts what it writes under `--staged` back into the index. */
  readonly restages?: boolean;
}

async function select(
  command: string,
  paths: readonly string[],
  flags: Flags,
  given: RunOptions,
): Promise<GitSelection> {
  const options = {
    cwd: process.cwd(),
    stdinFilename: flags.value("stdin-filename"),
    forceExclude: flags.has("force-exclude"),
    strict: flags.has("strict"),
    ...given,
  };
  const since = flags.value("since");
  if (!flags.has("staged") && since === undefined) return selectFiles(paths, options);
  if (flags.has("staged") && since !== undefined) {
    throw new UserError("--staged and --since do not go together");
  }
  // A codemod's changes are for review, so they are made to the working copy and not staged.
  const onlyReads = command === "search" || flags.has("check") || flags.has("dry-run");
  const scope = { since, readsIndex: given.restages ?? onlyReads };
  return (await import("../runner/selection/git")).selectFromGit(paths, options, scope);
}

/** One run of a command over files. All that it tells goes through here. */
export class Run {
  /** A mistake in a configuration comes up for each of its files, and is told once. */
  private readonly errors = new Set<string>();

  private constructor(
    readonly files: readonly SourceFile[],
    readonly pool: PoolOptions,
    private readonly reporter: Reporter,
    private readonly flags: Flags,
    /** Set if the files' content is what git has staged. */
    readonly staged: GitSelection["staged"],
  ) {}

  /** Finds the files, and reports what is wrong with or missing from their configuration. */
  static async start(
    command: string,
    paths: readonly string[],
    flags: Flags,
    options: RunOptions = {},
  ): Promise<Run> {
    const pool = { jobs: jobsOf(flags), progress: new Progress() };
    const selection = await select(command, paths, flags, options);
    const reporter = await reporterFor(command, flags.value("reporter"));
    const run = new Run(selection.files, pool, reporter, flags, selection.staged);
    for (const problem of selection.problems) run.error(problem);
    for (const notice of selection.notices) run.notice(notice);

    // With `--mix`, the project's own formatter makes up for whatever is missing.
    const allSettings = new Set(options.mix ? [] : selection.files.map(({ settings }) => settings));
    for (const message of describeMissing([...allSettings].flatMap(({ missing }) => missing))) {
      if (flags.has("strict") || (options.mentionsMissing ?? true)) run.shortfall({ message });
    }
    return run;
  }

  get errorCount(): number {
    return this.errors.size;
  }

  get isText(): boolean {
    return isTextReport(this.flags);
  }

  change(change: Change): void {
    this.reporter.change(change);
  }

  findings(findings: readonly FileFinding[]): void {
    this.reporter.findings(findings);
  }

  notice(problem: Problem): void {
    this.reporter.notice(problem);
  }

  /** Tells of something that exfmt left undone, which `--strict` makes an error. */
  shortfall(problem: Problem): void {
    if (this.flags.has("strict")) this.error(problem);
    else this.notice(problem);
  }

  error(problem: Problem): void {
    const key = JSON.stringify(problem);
    if (this.errors.has(key)) return;
    this.errors.add(key);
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
