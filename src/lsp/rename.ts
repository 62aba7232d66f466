/** Renames from the editor: functions and modules across the project, attributes and variables in a file. */
import { pathToFileURL } from "node:url";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Position, Range, TextEdit, WorkspaceEdit } from "vscode-languageserver/node";
import type { SourceFile } from "../config/workspace";
import type { Move } from "../files/moves";
import { holdsCode } from "../languages/index";
import { type Problem, UserError } from "../problems/problem";
import { ProjectFacts } from "../project/facts";
import { checkAttributeName, placesOfAttribute } from "../rename/attribute";
import { leftByRename } from "../rename/left";
import { renameNodes } from "../rename/one-file";
import { planRename } from "../rename/plan";
import { readRequest } from "../rename/request";
import { sourcesAround } from "../rename/sources";
import { type Target, targetAt } from "../rename/target";
import { checkVariableName, placesOfVariable } from "../rename/variable";
import { type Code, readCode } from "../rewrite/code";
import type { Codemod } from "../rewrite/codemod";
import { doctestParts } from "../rewrite/doctests";
import { type RunSettings, applyCodemods } from "../rewrite/run";
import { blamingCodemods, reformatterFor } from "../runner/codemods/apply";
import { editsBetween, joined } from "./edits";

/** What a rename needs to know of the editor. */
export interface Editor {
  /** The documents that are open, saved or not, by their paths. */
  readonly open: ReadonlyMap<string, TextDocument>;
  /** Throws `UserError` if the file's configuration is wrong. */
  fileAt(path: string): SourceFile;
  readonly takesVersionedEdits: boolean;
  readonly renamesFiles: boolean;
}

export interface Renamed {
  readonly edit: WorkspaceEdit;
  /** The places that were left, and what else a person should know. */
  readonly notes: readonly Problem[];
}

interface Located {
  readonly code: Code;
  readonly target: Target;
  readonly facts: ProjectFacts;
}

/** The project of `file`, with the open documents in place of their files. */
function factsFor(file: SourceFile, { open }: Editor): ProjectFacts {
  const overlays = [...open].map(([path, each]) => ({
    path,
    content: Buffer.from(each.getText()),
  }));
  return new ProjectFacts([file.path], overlays);
}

/** What is at the cursor. Throws `UserError` if that is a name which can never be renamed. */
function locate(
  document: TextDocument,
  file: SourceFile,
  at: Position,
  editor: Editor,
): Located | null {
  if (!holdsCode(file.path)) return null;
  const facts = factsFor(file, editor);
  const settings = facts.settingsFor(file);
  const code = readCode(document.getText(), { ...settings, openDocs: doctestParts });
  const target = targetAt(code, document.offsetAt(at));
  if (!target) return null;
  if (target.kind === "variable") placesOfVariable(code, target.node);
  else if (target.kind === "attribute") placesOfAttribute(code, target.node, target.name);
  else {
    const module = target.kind === "module" ? target.name : target.module;
    if (settings.project.summaryOf(module)?.origin !== "project")
      throw new UserError(`this project does not define ${module}`);
  }
  return { code, target, facts };
}

export function prepareRename(
  document: TextDocument,
  file: SourceFile,
  at: Position,
  editor: Editor,
): { range: Range; placeholder: string } | null {
  const target = locate(document, file, at, editor)?.target;
  if (!target) return null;
  const [start, end] = [target.span.start, target.span.end].map((each) =>
    document.positionAt(each),
  );
  return { range: { start, end }, placeholder: target.name };
}

/** Gathers the edits of a rename, file by file. */
class Edits {
  readonly notes: Problem[] = [];
  private readonly files: { uri: string; version: number | null; edits: TextEdit[] }[] = [];

  constructor(private readonly editor: Editor) {}

  async add(
    file: SourceFile,
    text: string,
    codemod: Codemod,
    settings: RunSettings,
  ): Promise<void> {
    const { path } = file;
    const format = await reformatterFor(text, file);
    const outcome = blamingCodemods(() =>
      applyCodemods(text, [codemod], {
        ...settings,
        format,
        openDocs: doctestParts,
        isOnePass: true,
      }),
    );
    for (const { message, range } of leftByRename(outcome))
      this.notes.push({ path, place: range.start, message });
    const open = this.editor.open.get(path);
    const document = open ?? TextDocument.create(pathToFileURL(path).href, "", 0, text);
    const edits = joined(editsBetween(text, outcome.text)).map(({ start, end, text: newText }) => ({
      range: { start: document.positionAt(start), end: document.positionAt(end) },
      newText,
    }));
    if (edits.length > 0)
      this.files.push({ uri: document.uri, version: open?.version ?? null, edits });
  }

  /** Files move after they are edited. */
  finish(moves: readonly Move[]): Renamed {
    const { files, editor } = this;
    const destinations = new Map(moves.map(({ from, to }) => [from, to]));
    const notes = this.notes.map((note) => ({
      ...note,
      path: destinations.get(note.path ?? "") ?? note.path,
    }));
    if (!editor.takesVersionedEdits && moves.length === 0)
      return {
        edit: { changes: Object.fromEntries(files.map(({ uri, edits }) => [uri, edits])) },
        notes,
      };
    const renames = moves.map(({ from, to }) => ({
      kind: "rename" as const,
      oldUri: editor.open.get(from)?.uri ?? pathToFileURL(from).href,
      newUri: pathToFileURL(to).href,
    }));
    const changes = files.map(({ edits, ...textDocument }) => ({ textDocument, edits }));
    return { edit: { documentChanges: [...changes, ...renames] }, notes };
  }
}

/** A module's new name with no dot takes the place of the last segment alone. */
function namesFor(target: Target, newName: string): [old: string, now: string] {
  if (target.kind === "function")
    return [`${target.module}.${target.name}/${target.arity}`, newName];
  return [
    target.name,
    newName.includes(".") ? newName : target.name.replace(/[^.]+$/, () => newName),
  ];
}

async function renameInProject(
  file: SourceFile,
  { target, facts }: Located,
  newName: string,
  editor: Editor,
): Promise<Renamed> {
  const sources = sourcesAround([file], facts);
  const options = { mayChange: () => true, isMoving: editor.renamesFiles };
  const plan = planRename(readRequest(...namesFor(target, newName)), sources, options);
  const [refusal] = plan.refusals;
  if (refusal) throw new UserError(refusal.message, refusal);
  if (plan.moves.length > 0 && !editor.renamesFiles)
    throw new UserError(
      "this needs a template's file renamed, which the editor cannot do; use `exfmt rename`",
    );
  const edits = new Edits(editor);
  edits.notes.push(...plan.notices);
  for (const path of plan.paths)
    await edits.add(
      editor.fileAt(path),
      sources.read(path),
      plan.codemod,
      sources.settingsFor(path),
    );
  return edits.finish(plan.moves);
}

/** Throws `UserError` with the reason for a refusal. */
export async function rename(
  document: TextDocument,
  file: SourceFile,
  { position, newName }: { readonly position: Position; readonly newName: string },
  editor: Editor,
): Promise<Renamed> {
  const located = locate(document, file, position, editor);
  if (!located) throw new UserError("there is no function, module, attribute or variable here");
  const { code, target } = located;
  const edits = new Edits(editor);
  const name = target.kind === "attribute" ? newName.replace(/^@/, "") : newName;
  if (name === target.name) return edits.finish([]);
  if (target.kind === "function" || target.kind === "module")
    return renameInProject(file, located, name, editor);

  let places;
  if (target.kind === "variable") {
    places = placesOfVariable(code, target.node);
    checkVariableName(code, places, name);
  } else {
    places = placesOfAttribute(code, target.node, target.name);
    checkAttributeName(code, target.node, name);
  }
  await edits.add(file, code.text, renameNodes(places, name), code.settings);
  return edits.finish([]);
}
