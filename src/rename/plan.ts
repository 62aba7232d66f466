/** The entry point of a rename, for the command line and the language server. It writes nothing. */
import { basename } from "node:path";
import type { Move } from "../files/moves";
import { holdsCode, isMarkdown, isTemplate } from "../languages/index";
import { type Problem, placeIn, toProblem } from "../problems/problem";
import { counted } from "../problems/wording";
import type { Codemod } from "../rewrite/codemod";
import { collect } from "../rewrite/collect";
import { doctestParts } from "../rewrite/doctests";
import { findingsOf } from "../rewrite/findings";
import { type Finding, applyCodemods } from "../rewrite/run";
import { ElixirSyntaxError } from "../tokenizer/error";
import type { FunctionFacts, FunctionRequest } from "./function-names";
import { surveyFunction } from "./function-survey";
import { isProse } from "./mentions";
import type { ModuleFacts } from "./module-names";
import { surveyModule } from "./module-survey";
import { blockedMoves } from "./paths";
import type { ModuleRequest } from "./request";
import type { RenameSources } from "./sources";
import { type Survey, problemIn } from "./survey";

export interface RenameOptions {
  /** Whether a file may be changed. The others are read, and named if they need the rename. */
  readonly mayChange: (path: string) => boolean;
  /** Move the files of modules, and take their tests along. */
  readonly isMoving?: boolean;
  /** Refuse if anything that may be code would be left. */
  readonly isComplete?: boolean;
}

export interface RenamePlan {
  /** Plain data, from which each thread makes `codemod`. */
  readonly facts: FunctionFacts | ModuleFacts;
  readonly codemod: Codemod;
  /** The files to run the codemod on: those in which it changes something, or lists something. */
  readonly paths: readonly string[];
  readonly moves: readonly Move[];
  /** If there is one, the rename must not be made. */
  readonly refusals: readonly Problem[];
  /** What the codemod itself does not list. */
  readonly notices: readonly Problem[];
  /** The files that need the rename and may not be changed. */
  readonly outside: readonly string[];
}

/** A record of the past keeps the names of its time. */
const HISTORY = /^(?:change|history|news|release)/i;

/** What the codemod would do in the files that the rename concerns. */
class Scan {
  readonly paths: string[] = [];
  readonly edited: string[] = [];
  readonly outside: string[] = [];
  /** What is left, and may be code, in the files of `paths`. The codemod lists these again. */
  readonly left: Problem[] = [];
  changes = 0;

  constructor(
    private readonly sources: RenameSources,
    private readonly survey: Survey<unknown>,
    private readonly options: RenameOptions,
  ) {}

  read(path: string): void {
    const { survey } = this;
    const isCode = holdsCode(path);
    const isGuide = isMarkdown(path) && !HISTORY.test(basename(path));
    if (!isCode && !isGuide && !isTemplate(path)) return;
    const text = this.sources.projectOf(path).files.read(path);
    if (text === null) {
      // The run itself says why, and then changes nothing.
      if (isCode && this.options.mayChange(path)) this.paths.push(path);
      else
        survey.risks.push({ path, message: "this file cannot be read, and may have the old name" });
      return;
    }
    if ((!isCode && !survey.mentions(text)) || !survey.concerns(text, path)) return;
    if (!isCode && !isGuide) return this.search(path, text);
    try {
      this.run(path, text);
    } catch (error) {
      if (!(error instanceof ElixirSyntaxError)) throw error;
      if (!survey.mentions(text)) return;
      if (this.options.mayChange(path)) survey.refusals.push(toProblem(error, path, text));
      else this.search(path, text);
    }
  }

  private search(path: string, text: string): void {
    const matches = [...text.matchAll(new RegExp(this.survey.patternFor(path), "g"))];
    if (matches.length === 0) return;
    const message = `this file is not read as code, and mentions the old name ${counted(matches.length, "time")}`;
    this.survey.risks.push(problemIn(path, text, matches[0].index, message));
  }

  private run(path: string, text: string): void {
    const { survey, options } = this;
    const settings = { ...this.sources.settingsFor(path), openDocs: doctestParts, isOnePass: true };
    const file = collect(text, [survey.codemod], settings);
    if (!file) return;
    survey.inspect(file);
    this.changes += file.changes.length;
    const isChanged = file.changes.length > 0;
    if (!isChanged && file.left.length === 0) return;

    // Only writing a change shows whether a doctest or a template has room for it.
    const left =
      options.isComplete && isChanged
        ? applyCodemods(text, [survey.codemod], settings).leftBefore
        : findingsOf(file, file.left);
    const problems = left
      .filter(({ message }) => !isProse(message))
      .map(({ message, range }: Finding) => ({ path, message, place: placeIn(text, range.start) }));
    if (options.mayChange(path)) {
      this.paths.push(path);
      this.left.push(...problems);
      if (isChanged) this.edited.push(path);
    } else if (isChanged) {
      this.outside.push(path);
    } else {
      survey.risks.push(...problems);
    }
  }
}

export function planRename(
  request: FunctionRequest | ModuleRequest,
  sources: RenameSources,
  options: RenameOptions,
): RenamePlan {
  const { mayChange, isMoving, isComplete } = options;
  const survey =
    "name" in request
      ? surveyFunction(sources, request)
      : surveyModule(sources, request, isMoving ? mayChange : null);
  survey.refusals.push(...sources.problems);
  const scan = new Scan(sources, survey, options);
  for (const path of sources.paths) scan.read(path);
  survey.conclude(scan.changes);
  // After a module's rename its old name is nowhere either, and that is no mistake.
  const isDone =
    "newModule" in request && scan.changes === 0 && sources.ownSummary(request.newModule);
  const meant = scan.changes === 0 && !isDone && sources.nearestModule(request.module);
  if (meant)
    survey.refusals.push({ message: `there is no ${request.module}; did you mean ${meant}?` });

  const { facts, codemod, risks } = survey;
  const { paths, edited, outside } = scan;
  // A move is made along with a change, and the module of a renamed template may have none.
  const moves =
    "name" in request && edited.length > 0
      ? survey.moves.map((move) => ({ ...move, cause: edited[0] }))
      : survey.moves;
  if ("name" in request && edited.length === 0)
    for (const { from } of moves)
      survey.refusals.push({ path: from, message: "no code names this template; rename its file" });
  let refusals = survey.refusals.length > 0 ? survey.refusals : blockedMoves(moves);
  if (refusals.length === 0 && isComplete) refusals = [...risks, ...scan.left];
  return {
    facts,
    codemod,
    paths,
    moves,
    refusals,
    notices: [...survey.notices, ...risks],
    outside,
  };
}
