/** What an editor underlines: a syntax error, or else the pieces that formatting leaves as written. */
import { type Diagnostic, DiagnosticSeverity } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { SourceFile } from "../config/workspace";
import { type LanguageName, formatterFor } from "../languages/index";
import { ElixirSyntaxError } from "../tokenizer/error";
import { View } from "./view";

const SOURCE = "exfmt";

function syntaxError(view: View, uri: string, error: ElixirSyntaxError): Diagnostic {
  const { message, offset, related } = error;
  const relatedInformation = related
    ? [{ location: { uri, range: view.rangeAt(related.offset) }, message: related.message }]
    : undefined;
  const severity = DiagnosticSeverity.Error;
  return { range: view.rangeAt(offset), severity, source: SOURCE, message, relatedInformation };
}

/** `file` is `null` while its configuration is broken, and then only plain Elixir is checked. */
export async function diagnosticsOf(
  document: TextDocument,
  language: LanguageName,
  file: SourceFile | null,
): Promise<Diagnostic[]> {
  const view = new View(document);
  const { text } = view;
  try {
    const formatter = await formatterFor(text, file ?? { language, settings: { options: {} } });
    return formatter.settle(text).left.map(({ line, message }) => ({
      range: view.rangeOfLine(line),
      severity: DiagnosticSeverity.Information,
      source: SOURCE,
      message,
    }));
  } catch (error) {
    if (!(error instanceof ElixirSyntaxError)) throw error;
    return [syntaxError(view, document.uri, error)];
  }
}
