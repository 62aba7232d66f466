/** What an editor underlines: a syntax error, or else what `exfmt check` would find and note. */
import { type Diagnostic, DiagnosticSeverity } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { SourceFile } from "../config/workspace";
import { type LanguageName, formatterFor } from "../languages/index";
import { UserError } from "../problems/problem";
import { ProjectFacts } from "../project/facts";
import { findBreaches } from "../runner/codemods/breaches";
import { configuredChooser } from "../runner/codemods/choice";
import { isEnforced } from "../runner/revising";
import { ElixirSyntaxError } from "../tokenizer/error";
import { describe } from "./errors";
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

function breaches(view: View, file: SourceFile, log: (message: string) => void): Diagnostic[] {
  try {
    const { codemods, ...choice } = configuredChooser()(file);
    const settings = { ...new ProjectFacts([file.path]).settingsFor(file), ...choice };
    return findBreaches(view.text, codemods, settings).map(({ rule, range, message }) => ({
      range: view.rangeOf({ start: range.start.offset, end: range.end.offset }),
      severity: DiagnosticSeverity.Warning,
      source: SOURCE,
      code: rule,
      message,
    }));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    log(describe(error));
    return [];
  }
}

/** `file` is `null` while its configuration is broken, and then only plain Elixir is checked. */
export async function diagnosticsOf(
  document: TextDocument,
  language: LanguageName,
  file: SourceFile | null,
  log: (message: string) => void,
): Promise<Diagnostic[]> {
  const view = new View(document);
  const { text } = view;
  try {
    const formatter = await formatterFor(text, file ?? { language, settings: { options: {} } });
    const notes = formatter.settle(text).left.map(({ line, message }) => ({
      range: view.rangeOfLine(line),
      severity: DiagnosticSeverity.Information,
      source: SOURCE,
      message,
    }));
    return [...(file && isEnforced(file) ? breaches(view, file, log) : []), ...notes];
  } catch (error) {
    if (!(error instanceof ElixirSyntaxError)) throw error;
    return [syntaxError(view, document.uri, error)];
  }
}
