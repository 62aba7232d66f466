/** The edits that format a document, or a range of it. */
import type { Range, TextEdit } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { SourceFile } from "../config/workspace";
import { formatterFor } from "../languages/index";
import { editsBetween } from "./edits";
import { editsWithin } from "./range";
import { View } from "./view";

/** Throws `ElixirSyntaxError` or `UserError`. */
export async function formatting(
  document: TextDocument,
  file: SourceFile,
  range?: Range,
): Promise<TextEdit[]> {
  const view = range ? View.keepingLineEnds(document) : new View(document);
  const { text } = view;
  const formatter = await formatterFor(text, file);
  const format = (source: string): string => formatter.settle(source).text;
  return view.textEdits(
    range
      ? editsWithin(text, file.language, view.spanOf(range), format)
      : editsBetween(text, format(text)),
  );
}
