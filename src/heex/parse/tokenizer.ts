/**
 * A template to tokens. EEx comes first: `<% %>` counts everywhere, even in a comment or a script,
 * and only what lies between such tags is HTML.
 */
import { roleOf } from "./fragment";
import { scanMarkup } from "./markup";
import type { TemplateScanner } from "./scanner";
import { trimEnd, trimStart } from "../whitespace";

function addEex(
  s: TemplateScanner,
  start: number,
  end: number,
  written: string,
  marker: string,
): void {
  const role = roleOf(written);
  const rest = trimStart(written);
  const text = trimEnd(rest);
  const from = start + "<%".length + marker.length + written.length - rest.length;
  const code = { text, start: from, end: from + text.length };
  const prints = role === "whole" || role === "opens";
  const isAmongPlainBraces = s.literalDepth !== null || s.commentStart >= 0;
  s.tokens.push({
    kind: "eex",
    role,
    marker: prints ? marker : "",
    code,
    isAmongPlainBraces,
    start,
    end,
  });
}

/** Reads the EEx tag at `start`, and returns the offset after it. */
function scanEex(s: TemplateScanner, start: number): number {
  const { text } = s.source;
  const marker = /^(?:!--|[=/|#]?)/.exec(text.slice(start + 2, start + 5))?.[0] ?? "";
  const closer = marker === "!--" ? "--%>" : "%>";
  const from = start + "<%".length + marker.length;
  const to = text.indexOf(closer, from);
  if (to < 0) s.fail(start, `this \`<%${marker}\` needs \`${closer}\` to close it`);
  const written = text.slice(from, to);
  const end = to + closer.length;
  const isLegacy = marker === "#";
  if (marker !== "!--" && !isLegacy) addEex(s, start, end, written, marker);
  else if (!isLegacy || s.dialect.keepsLegacyComments) {
    s.tokens.push({ kind: "eexComment", isLegacy, text: written, start, end });
  }
  return end;
}

export function scanTemplate(s: TemplateScanner): void {
  const { text } = s.source;
  for (let from = 0; from < text.length;) {
    let start = text.indexOf("<%", from);
    while (start >= 0 && text[start + 2] === "%") start = text.indexOf("<%", start + 3);
    scanMarkup(s, from, start < 0 ? text.length : start);
    from = start < 0 ? text.length : scanEex(s, start);
  }
  if (s.commentStart >= 0) s.fail(s.commentStart, "this `<!--` needs `-->` to close it");
}
