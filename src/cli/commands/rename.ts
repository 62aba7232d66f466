import { resolve } from "node:path";
import type { SourceFile } from "../../config/workspace";
import { isBelow } from "../../files/disk";
import { isMarkdown, languageOf } from "../../languages/index";
import { UserError } from "../../problems/problem";
import { ProjectFacts } from "../../project/facts";
import { planRename } from "../../rename/plan";
import { readRequest } from "../../rename/request";
import { sourcesAround } from "../../rename/sources";
import { type Command, Status } from "../command";
import { REWRITING_FLAGS, willWrite } from "../rewriting/flags";
import { runRewriting, startRewriting } from "../rewriting/run";

/** Each thread would read the project anew, which only a rename of more files repays. */
const MOST_FOR_ONE_THREAD = 1000;

/** V8 lets garbage grow to several times what is in use, which in a vast project is too much. */
const MOST_FOR_LAZY_COLLECTION = 20_000;

const OUTSIDE =
  "this needs the rename too, but is not among the files to change; `.` as the path takes all";

export const command: Command = {
  description: "Rename a function or a module across the project",
  operands: ["<old>", "<new>", "[paths...]"],
  flags: [
    { name: "move", help: "also move a module's files, and rename its test with it" },
    { name: "complete", help: "refuse if anything that may be code would be left" },
    ...REWRITING_FLAGS,
  ],
  examples: [
    ["exfmt rename Shop.Cart.total/1 sum --dry-run", "Show what renaming a function would change"],
    ["exfmt rename Shop.Cart Shop.Basket --move", "Rename a module, and move its files"],
  ],
  async run([old, now, ...paths], flags) {
    const request = readRequest(old, now);
    const [isMoving, isComplete] = [flags.has("move"), flags.has("complete")];
    if (isMoving && "name" in request) throw new UserError("--move is for modules, not functions");
    if (isMoving && paths.includes("-")) throw new UserError("--move cannot move standard input");

    const run = await startRewriting("rename", paths, flags);
    const gitFlag = ["staged", "since"].find((name) => flags.has(name));
    if (gitFlag && run.files.length === 0 && run.errorCount === 0)
      throw new UserError(`--${gitFlag} selects no file to rename in`);
    if (run.files.length > MOST_FOR_LAZY_COLLECTION)
      (await import("node:v8")).setFlagsFromString("--heap-growing-percent=30");
    const selected = new Map(run.files.map((file) => [file.path, file]));
    // `inputs` seldom list the guides, so those go with the project, or with a folder that is named.
    const isGuide = (path: string): boolean =>
      isMarkdown(path) &&
      (paths.length === 0 || paths.some((each) => isBelow(path, resolve(each))));
    const mayChange = (path: string): boolean => selected.has(path) || isGuide(path);
    const facts = new ProjectFacts([...selected.keys()], run.files);
    const plan = planRename(request, sourcesAround(run.files, facts), {
      mayChange,
      isMoving,
      isComplete,
    });

    // Paths are a choice of files. What git selects is not, so it must hold the whole rename.
    const message = gitFlag ? `this needs the rename too, but --${gitFlag} leaves it out` : OUTSIDE;
    const outside = plan.outside.map((path) => ({ path, message }));
    const refusals = plan.refusals.length > 0 || !(gitFlag || isComplete) ? plan.refusals : outside;
    for (const problem of refusals) run.error(problem);
    if (run.errorCount > 0)
      return run.finish(Status.Error, { files: run.files.length }, "Nothing was changed.");

    const moved = new Map(willWrite(flags) ? plan.moves.map(({ from, to }) => [from, to]) : []);
    for (const { path, ...notice } of [...plan.notices, ...outside])
      run.notice({ ...notice, path: path && (moved.get(path) ?? path) });
    const fileAt = (path: string): SourceFile =>
      selected.get(path) ?? { path, language: languageOf(path), settings: run.files[0].settings };
    const stdin = run.files.filter(({ isStdin }) => isStdin).map(({ path }) => path);
    const targets = [...new Set([...plan.paths, ...stdin])].map(fileAt);
    const usesThreads = flags.has("jobs") || targets.length > MOST_FOR_ONE_THREAD;
    const job = {
      isAllOrNothing: true,
      moves: plan.moves,
      targets,
      facts: usesThreads ? undefined : facts,
    };
    return runRewriting(run, { kind: "rename", facts: plan.facts }, flags, job);
  },
};
