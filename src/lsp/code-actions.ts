/** Quick fixes in the protocol's two forms: as edits, or as commands for a client that takes no edits. */
import {
  type CodeAction,
  CodeActionKind,
  type Command,
  type Range,
  type WorkspaceEdit,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { SourceFile } from "../config/workspace";
import { LANGUAGES, formatterFor } from "../languages/index";
import { ProjectFacts } from "../project/facts";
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

/** Throws `ElixirSyntaxError`. */
export async function quickFixes(
  document: TextDocument,
  file: SourceFile,
  range: Range,
  log: (message: string) => void,
): Promise<CodeAction[]> {
  if (LANGUAGES[file.language].reader === null) return [];
  const view = View.keepingLineEnds(document);
  const { text } = view;
  const formatter = await formatterFor(text, file);
  const settings = {
    ...new ProjectFacts([]).settingsFor(file),
    format: (source: string) => formatter.settle(source).text,
  };
  return fixesAt(text, view.spanOf(range), settings, log).map((fix) => ({
    title: fix.title,
    kind: CodeActionKind.QuickFix,
    edit: { changes: { [document.uri]: view.textEdits(editsBetween(text, fix.text)) } },
  }));
}

export function asCommand({ uri, version }: TextDocument, { title, edit }: CodeAction): Command {
  return { title, command: APPLY_FIX, arguments: [{ uri, version, edit }] };
}
