/** A document's text as the formatter takes it, and the way between its offsets and the editor's positions. */
import type { Range, TextEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { withUnixLineEnds } from "../verify/settle";
import { type Edit, type Span, joined } from "./edits";

/** A byte-order mark is not Elixir, and is the editor's to keep, so the text here has none. */
export class View {
  readonly text: string;
  private readonly skipped: number;

  /** `lineEnd` is what a newline in an edit becomes. */
  constructor(
    private readonly document: TextDocument,
    private readonly lineEnd = "\n",
  ) {
    this.skipped = document.getText().startsWith("\ufeff") ? 1 : 0;
    this.text = document.getText().slice(this.skipped);
  }

  /**
   * For a change to a part of a document. If all its lines end in CRLF, the text here has LF and
   * the edits have CRLF, so the document does not come out with mixed line ends.
   */
  static keepingLineEnds(document: TextDocument): View {
    const { uri, languageId, version } = document;
    const text = withUnixLineEnds(document.getText());
    if (text === document.getText()) return new View(document);
    return new View(TextDocument.create(uri, languageId, version, text), "\r\n");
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

  /** The line less its indentation. Lines count from 1. */
  rangeOfLine(line: number): Range {
    const { start, end } = this.spanOf({
      start: { line: line - 1, character: 0 },
      end: { line, character: 0 },
    });
    const text = this.text.slice(start, end).trimEnd();
    return this.rangeOf({ start: start + text.search(/\S|$/), end: start + text.length });
  }

  textEdits(edits: readonly Edit[]): TextEdit[] {
    return joined(edits).map((edit) => ({
      range: this.rangeOf(edit),
      newText: edit.text.replaceAll("\n", this.lineEnd),
    }));
  }
}
