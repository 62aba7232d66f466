/** The answer to each request, between the protocol's positions and exfmt's offsets. */
import {
  type CodeAction,
  CodeActionKind,
  type Diagnostic,
  DiagnosticSeverity,
  type Range,
  type TextEdit,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { ProjectFacts } from "../project/facts";
import type { SourceFile } from "../config/workspace";
import { ElixirSyntaxError } from "../tokenizer/error";
import { type Edit, type Span, editsBetween, joined } from "./edits";
import { fixesAt } from "./fixes";
import { editsWithin } from "./range";
import { languageOf, formatterFor, LANGUAGES } from "../languages/index";

/** A document's text less any byte-order mark, which is not Elixir and is the editor's to keep. */
class View {
  readonly text: string;
  private readonly skipped: number;

  constructor(private readonly document: TextDocument) {
    this.skipped = document.getText().startsWith("\ufeff") ? 1 : 0;
    this.text = document.getText().slice(this.skipped);
  }

  spanOf({ start, end }: Range): Span {
    const [from, to] = [start, end].map((position) =>
      Math.max(0, this.document.offsetAt(position) - this.skipped),
    );
    return { start: from, end: to };
  }

  rangeOf({ start, end }: Span): Range {
    const { document, skipped } = this;
    return { start: document.positionAt(start + skipped), end: document.positionAt(end + skipped) };
  }

  /** The word or the character there, so that there is something to underline. */
  rangeAt(start: number): Range {
    const [token] = /^\w+|^.?/u.exec(this.text.slice(start, start + 80)) as RegExpExecArray;
    return this.rangeOf({ start, end: start + token.length });
  }

  textEdits(edits: readonly Edit[]): TextEdit[] {
    return joined(edits).map((edit) => ({ range: this.rangeOf(edit), newText: edit.text }));
  }
}

async function settlerFor(text: string, file: SourceFile): Promise<(text: string) => string> {
  const formatter = await formatterFor(text, file);
  return (source) => formatter.settle(source).text;
}

/** Throws `ElixirSyntaxError` or `UserError`. */
export async function formatting(
  document: TextDocument,
  file: SourceFile,
  range?: Range,
): Promise<TextEdit[]> {
  const view = new View(document);
  const { text } = view;
  const settle = await settlerFor(text, file);
  return view.textEdits(
    range
      ? editsWithin(text, file.language, view.spanOf(range), settle)
      : editsBetween(text, settle(text)),
  );
}

/** Throws `ElixirSyntaxError`. */
export async function quickFixes(
  document: TextDocument,
  file: SourceFile,
  range: Range,
  log: (message: string) => void,
): Promise<CodeAction[]> {
  if (LANGUAGES[file.language].reader === null) return [];
  const view = new View(document);
  const { text } = view;
  const settings = {
    ...new ProjectFacts([]).settingsFor(file),
    format: await settlerFor(text, file),
  };
  return fixesAt(text, view.spanOf(range), settings, log).map((fix) => ({
    title: fix.title,
    kind: CodeActionKind.QuickFix,
    edit: { changes: { [document.uri]: view.textEdits(editsBetween(text, fix.text)) } },
  }));
}

/** `file` is `null` while its configuration is broken, and templates then go unchecked. */
export async function syntaxErrors(
  document: TextDocument,
  path: string,
  file: SourceFile | null,
): Promise<Diagnostic[]> {
  const view = new View(document);
  const { text } = view;
  try {
    const configured = file ?? { language: languageOf(path), settings: { options: {} } };
    (await formatterFor(text, configured)).validate(text);
    return [];
  } catch (error) {
    if (!(error instanceof ElixirSyntaxError)) throw error;
    const { message, offset, related } = error;
    const relatedInformation = related
      ? [
          {
            location: { uri: document.uri, range: view.rangeAt(related.offset) },
            message: related.message,
          },
        ]
      : undefined;
    const severity = DiagnosticSeverity.Error;
    return [
      { range: view.rangeAt(offset), severity, source: "exfmt", message, relatedInformation },
    ];
  }
}
