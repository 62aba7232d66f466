/** The edits that format a document, or a range of it. */
import type { Range, TextEdit } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { SourceFile } from "../config/workspace";
import { extrasFor, formatterFor } from "../languages/index";
import { formatTextWithMix } from "../runner/mix/format";
import { refuseHarm } from "../runner/mix/harm";
import { needsMix } from "../runner/revising";
import { editsBetween } from "./edits";
import { editsWithin } from "./range";
import { View } from "./view";

/** Throws `ElixirSyntaxError` or `UserError`. */
export async function formatting(
  document: TextDocument,
  file: SourceFile,
  usesMix: boolean,
  range?: Range,
): Promise<TextEdit[]> {
  const view = range ? View.keepingLineEnds(document) : new View(document);
  const { text } = view;
  const isForMix = usesMix && needsMix(file);
  const formatter = await (isForMix ? extrasFor : formatterFor)(text, file);
  const format = (source: string): string =>
    formatter.settle(isForMix ? formatTextWithMix(file, source) : source).text;
  const edits = range
    ? editsWithin(text, file.language, view.spanOf(range), format)
    : editsBetween(text, format(text));
  if (isForMix && edits.length > 0) await refuseHarm(file, text);
  return view.textEdits(edits);
}
