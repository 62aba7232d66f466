/**
 * Pieces that LiveView prints as something which reads back with other tags, or does not read back
 * at all. No comparison could say afterwards which piece did it, so they are recognised beforehand.
 */
import type { LiveViewStyle } from "../../styles/live-view";
import { becomesCurly } from "../layout/code";
import type { TemplateFormatter } from "../layout/formatter";
import type { Attribute, Branch, TemplateNode } from "../parse/nodes";
import { closes, isForeign, isQuoted } from "../parse/nodes";
import { scanFragment } from "../parse/fragment";
import { braceDepths } from "../parse/scanner";
import type { Cause } from "./causes";
import { sameTokens } from "./code";

/** Code that is nothing but a string, without interpolation and with an escaped quote. */
const STRING_WITH_QUOTE = /^\s*"(?=[^]*\\")(?:\\[^]|#(?!\{)|[^"\\#])*"\s*$/;

/** Whether `{code}` would end anywhere but at its last brace. */
function hasLooseBrace(code: string): boolean {
  if (code.includes("\\") && /\\\s*(?:#.*\s*)?$/.test(code)) return true;
  if (!code.includes("}")) return false;
  // A comment may move to before the code, and take its brace along.
  const comments = /#(?!\{).*\}.*\n/.test(code) ? (scanFragment(code)?.comments ?? []) : [];
  return [{ text: code }, ...comments].some(({ text }) => braceDepths(text).lowest < 0);
}

function runsTogether({ enders, ending }: Branch): boolean {
  return enders.length > 1 && !sameTokens(enders.map(({ code }) => code.text).join("\n"), ending);
}

/** For a piece that is printed from its texts, with the EEx between them. */
function hazardInText(written: string): Cause | null {
  if (written.includes("<%%")) return "quotedEex";
  return written.includes("<%#") ? "legacyComment" : null;
}

function hazardInBraces(code: string): Cause | null {
  if (code.includes("<%")) return "quotedEex";
  return hasLooseBrace(code) ? "looseBrace" : null;
}

function hazardInAttribute(style: LiveViewStyle, { name, value }: Attribute): Cause | null {
  if (name.includes("<%")) return "quotedEex";
  if (!value) return null;
  if (isQuoted(value)) return value.text.includes("<%") ? "quotedEex" : null;
  if (!style.quotesKeepBraces && STRING_WITH_QUOTE.test(value.text)) return "unwrappedString";
  return hazardInBraces(value.text);
}

export function hazardOf(
  f: Pick<TemplateFormatter, "source" | "options" | "style">,
  piece: TemplateNode | Attribute,
): Cause | null {
  const written = (): string => f.source.text.slice(piece.start, piece.end);
  switch (piece.kind) {
    case "text":
      return hazardInText(written());
    case "element":
      if (/^%|<%/.test(piece.open.name)) return "quotedEex";
      if (piece.open.prolongsPlainBraces && !piece.close) {
        return f.source.text.includes("{", piece.end) ? "countedVoid" : null;
      }
      if (piece.close && !closes(piece.close, piece.open)) return "mismatchedTag";
      return isForeign(piece.open.name) ? hazardInText(written()) : null;
    case "attribute":
      return hazardInAttribute(f.style, piece);
    case "curly":
      return hazardInBraces(piece.code.text);
    case "eex":
      if (!becomesCurly(f, piece)) return null;
      if (piece.isAmongPlainBraces) return "plainBraces";
      return piece.code.text.includes("<%") || hasLooseBrace(piece.code.text) ? "looseBrace" : null;
    case "eexComment":
      return piece.isLegacy ? "legacyComment" : null;
    case "eexBlock":
      if (!f.style.silentBlocks && piece.head.marker !== "=") return "printedBlock";
      return piece.branches.some(runsTogether) ? "joinedTags" : null;
  }
}
