import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { format } from "../../src/library/format";
import { applyEdits, editsBetween, joined } from "../../src/lsp/edits";
import { editsWithin } from "../../src/lsp/range";

describe("edits", () => {
  test("give the new text through the protocol's positions, and split no character", () => {
    const pieces = ["a", "bc", "(", " ", "  ", "\n", "\r\n", "\r", "😀", "😁", "🈀"];
    const text = fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((all) => all.join(""));
    const property = fc.property(text, text, (before, after) => {
      const document = TextDocument.create("", "", 0, before);
      const edits = joined(editsBetween(before, after)).map(({ start, end, text: newText }) => {
        expect(newText + " " + before.slice(start, end)).not.toMatch(/\p{Surrogate}/u);
        const range = { start: document.positionAt(start), end: document.positionAt(end) };
        return { range, newText };
      });
      expect(TextDocument.applyEdits(document, edits)).toBe(after);
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });

  test("stay small through a long file", () => {
    const before = "call one, two\n".repeat(3000);
    const edits = editsBetween(before, format(before));
    expect(edits.map(({ text }) => text).join("")).toBe("()".repeat(3000));
  });
});

describe("a range", () => {
  /** `«` and `»` mark the selection. */
  function formatMarked(marked) {
    const text = marked.replace(/[«»]/g, "");
    const selection = { start: marked.indexOf("«"), end: marked.indexOf("»") - 1 };
    return applyEdits(text, editsWithin(text, "elixir", selection, format));
  }

  test.each([
    ["covers whole lines", "a  = 1\nb  «=» [1,2]\nc  = 3\n", "a  = 1\nb = [1, 2]\nc  = 3\n"],
    ["leaves its neighbours' spaces", "a  \n« b»  \n  c\n", "a  \nb\n  c\n"],
    ["may hold nothing to do", "a  = 1\n«b = 2»\nc  = 3", "a  = 1\nb = 2\nc  = 3"],
    ["may be the last line", "a  = 1\n«b  = 2»", "a  = 1\nb = 2\n"],
    [
      "takes lines that are joined",
      "a  = 1\n«[b,»\n  c,d]\ne  = 1\n",
      "a  = 1\n[b, c, d]\ne  = 1\n",
    ],
    [
      "grows to a call's other parenthesis",
      "a  = 1\n\n«run fn ->»\n  b\n  c\nend\n\nd  = 1\n",
      "a  = 1\n\nrun(fn ->\n  b\n  c\nend)\n\nd  = 1\n",
    ],
    [
      "grows to a whole heredoc",
      'a  = 1\n\nb = """\n«    one»\n    two\n    """\n\nc  = 1\n',
      'a  = 1\n\nb = """\none\ntwo\n"""\n\nc  = 1\n',
    ],
    [
      "does not grow from a head to its body",
      "«defmodule   A do»\n  a  = 1\nend\n",
      "defmodule A do\n  a  = 1\nend\n",
    ],
  ])("%s", (_name, marked, expected) => {
    expect(formatMarked(marked)).toBe(expected);
  });
});
