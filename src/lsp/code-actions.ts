/** Quick fixes in the protocol's two forms: as edits, or as commands for a client that takes no edits. */
import {
  type CodeAction,
  CodeActionKind,
  type Command,
  type CodeActionParams,
  type WorkspaceEdit,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { SourceFile } from "../config/workspace";
import { LANGUAGES } from "../languages/index";
import { ProjectFacts } from "../project/facts";
import { reformatterFor } from "../runner/codemods/apply";
import { configuredChooser } from "../runner/codemods/choice";
import { editsBetween } from "./edits";
import { fixesAt } from "./fixes";
import { View } from "./view";

/** The command whose one argument is a `PendingFix`. */
export const APPLY_FIX = "exfmt.applyFix";

/** An edit, and the version of the document that it was made for. */
export interface PendingFix {
  readonly uri: string;
  readonly version: number;
  readonly edit: WorkspaceEdit;
}

/** Throws `ElixirSyntaxError` or `UserError`. */
export async function quickFixes(
  document: TextDocument,
  file: SourceFile,
  { range, context: { diagnostics: shown = [] } }: CodeActionParams,
  log: (message: string) => void,
): Promise<CodeAction[]> {
  if (LANGUAGES[file.language].reader === null) return [];
  const view = View.keepingLineEnds(document);
  const { text } = view;
  const { codemods: configured, ...choice } = configuredChooser()(file);
  const format = await reformatterFor(text, file);
  const settings = { ...new ProjectFacts([file.path]).settingsFor(file), ...choice, format };
  return fixesAt(text, view.spanOf(range), configured, settings, log).map((fix) => ({
    title: fix.title,
    kind: CodeActionKind.QuickFix,
    diagnostics: shown.filter(({ source, code }) => source === "exfmt" && code === fix.rule),
    edit: { changes: { [document.uri]: view.textEdits(editsBetween(text, fix.text)) } },
  }));
}

export function asCommand({ uri, version }: TextDocument, { title, edit }: CodeAction): Command {
  return { title, command: APPLY_FIX, arguments: [{ uri, version, edit }] };
}
