import { functionMentions } from "../../rename/function";
import { surveyFunction } from "../../rename/function-survey";
import { moduleMentions } from "../../rename/module";
import { surveyModule } from "../../rename/module-survey";
import type { Note } from "../../rename/project";
import { type Problem, UserError, placeIn } from "../../problems/problem";
import { SourceText } from "../../quoted/positions/source-text";
import { type Command, Status } from "../command";
import { type Plan, codemodsOf } from "../../runner/codemods/plan";
import { blockedMoves, plannedMoves, strandedTemplates } from "../../rename/paths";
import { RenameProject } from "../../rename/project-files";
import { readRequest } from "../../rename/request";
import { runRewriting, startRewriting } from "../rewriting/run";
import { counted } from "../../problems/wording";
import { REWRITING_FLAGS } from "../rewriting/flags";

const OUTSIDE =
  "this needs the rename too, but is not among the files to change; `.` as the path takes all";

function problemOf({ message, at }: Note): Problem {
  if (!at?.node.range) return { message };
  return { message, path: at.path, place: placeIn(at.text, at.node.range.start) };
}

function mentionsOutsideCode(project: RenameProject, pattern: string, name: string): Problem[] {
  return [...project.unread()].flatMap(({ path, text }) => {
    const matches = [...text.matchAll(new RegExp(pattern, "g"))];
    if (matches.length === 0) return [];
    const { line, column } = new SourceText(text).pointAt(matches[0].index);
    const message = `this file is not read as code, and mentions ${name} ${counted(matches.length, "time")}`;
    return [{ path, place: { line, column }, message }];
  });
}

export const command: Command = {
  description: "Rename a function or a module across the project",
  operands: ["<old>", "<new>", "[paths...]"],
  flags: [
    { name: "move", help: "also move a module's files to their conventional paths" },
    ...REWRITING_FLAGS,
  ],
  examples: [
    ["exfmt rename Shop.Cart.total/1 sum --dry-run", "Show what renaming a function would change"],
    ["exfmt rename Shop.Cart Shop.Basket --move", "Rename a module, and move its files"],
  ],
  async run([old, now, ...paths], flags) {
    const request = readRequest(old, now);
    const isMoving = flags.has("move");
    if (isMoving && "name" in request) throw new UserError("--move is for modules, not functions");
    if (isMoving && paths.includes("-")) throw new UserError("--move cannot move standard input");

    const run = await startRewriting("rename", paths, flags);
    const gitFlag = ["staged", "since"].find((name) => flags.has(name));
    if (gitFlag && run.files.length === 0 && run.errorCount === 0)
      throw new UserError(`--${gitFlag} selects no file to rename in`);
    const project = new RenameProject(run.files);
    const survey =
      "name" in request
        ? surveyFunction(project, request)
        : surveyModule(project, request.module, request.newModule);
    const moves = isMoving && "homes" in survey ? plannedMoves(run.files, survey) : [];
    const { facts, obstacles, notices } = survey;
    for (const problem of obstacles.length > 0 ? obstacles.map(problemOf) : blockedMoves(moves))
      run.error(problem);
    const refuse = (): Status =>
      run.finish(Status.Error, { files: run.files.length }, "Nothing was changed.");
    if (run.errorCount > 0) return refuse();

    const plan: Plan = { kind: "rename", facts };
    const [codemod] = await codemodsOf(plan);
    const others = project.othersNeeding(codemod);
    // Paths are a choice of files. What git selects is not, so it must hold the whole rename.
    if (gitFlag && others.length > 0) {
      const message = `this needs the rename too, but --${gitFlag} leaves it out`;
      for (const path of others) run.error({ path, message });
      return refuse();
    }
    const mentions =
      "name" in facts ? functionMentions(facts, false) : moduleMentions(facts, false);
    const problems = [
      ...notices.map(problemOf),
      ...others.map((path) => ({ path, message: OUTSIDE })),
      ...(!isMoving && "homes" in survey ? strandedTemplates(survey) : []),
      ...mentionsOutsideCode(project, mentions, old),
    ];
    for (const problem of problems) run.notice(problem);
    return runRewriting(run, plan, flags, { isAllOrNothing: true, moves });
  },
};
