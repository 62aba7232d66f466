/** The HTML between two EEx tags: texts, comments, tags and `{code}`. */
import type { CommentPart } from "./nodes";
import { failCutShort, scanCloseTag, scanOpenTag } from "./tags";
import type { TemplateScanner } from "./scanner";

const TEXT_END = /[<{]/g;
const LITERAL_TEXT_END = /</g;

function addText(s: TemplateScanner, from: number, comment: CommentPart): void {
  if (s.at === from) return;
  s.tokens.push({
    kind: "text",
    text: s.slice(from, s.at),
    start: s.base + from,
    end: s.offset,
    comment,
  });
}

/** Moves past `closer`, or to the end of the markup if it is not there. */
function skipPast(s: TemplateScanner, closer: string): boolean {
  const found = s.markup.indexOf(closer, s.at);
  s.at = found < 0 ? s.markup.length : found + closer.length;
  return found >= 0;
}

function scanForeign(s: TemplateScanner, name: string): void {
  const from = s.at;
  const closer = `</${name}>`;
  const isClosed = skipPast(s, closer);
  if (isClosed) s.at -= closer.length;
  addText(s, from, "none");
  if (!isClosed) return;
  s.tokens.push({ kind: "close", name, start: s.offset, end: s.offset + closer.length });
  s.at += closer.length;
  s.foreign = null;
}

/** `comments` counts those that the text is taken to hold already. Returns how many it held. */
function scanText(s: TemplateScanner, comments: number): number {
  const from = s.at;
  const resumesComment = s.commentStart >= 0;
  if (resumesComment && !skipPast(s, "-->")) {
    addText(s, from, "none");
    return 0;
  }
  s.commentStart = -1;

  const textEnd =
    s.dialect.style.curlyBodies && s.literalDepth === null ? TEXT_END : LITERAL_TEXT_END;
  for (;;) {
    textEnd.lastIndex = s.at;
    s.at = textEnd.test(s.markup) ? textEnd.lastIndex - 1 : s.markup.length;
    const start = s.offset;
    if (s.skip("<!--")) {
      comments++;
      if (!skipPast(s, "-->")) s.commentStart = start;
    } else if (s.skip("<!DOCTYPE") || s.skip("<!doctype")) {
      if (!skipPast(s, ">")) failCutShort(s, start, "a doctype");
    } else {
      break;
    }
  }

  if (resumesComment) addText(s, from, "closes");
  else if (s.commentStart < 0) addText(s, from, comments > 0 ? "whole" : "none");
  // LiveView lays out a whole comment and the start of another as if they were words.
  else addText(s, from, comments === 1 || s.dialect.style.secondCommentOpens ? "opens" : "none");
  return resumesComment ? 0 : comments;
}

function scanCurly(s: TemplateScanner): void {
  const start = s.offset;
  const code = s.takeBraced();
  s.tokens.push({ kind: "curly", code, start, end: s.offset });
}

export function scanMarkup(s: TemplateScanner, from: number, to: number): void {
  s.markup = s.source.text.slice(from, to);
  s.base = from;
  s.at = 0;
  // HEEx forgets `phx-no-curly-interpolation` at EEx inside a comment, a script or a style.
  const { style } = s.dialect;
  if (s.foreign !== null || s.commentStart >= 0 || !style.plainBracesOutlastEex)
    s.literalDepth = null;
  let carriedComments = 0;
  while (!s.isAtEnd) {
    if (s.foreign !== null) {
      scanForeign(s, s.foreign);
      continue;
    }
    const comments = scanText(s, carriedComments);
    if (s.isAtEnd) break;
    const isCurly = s.markup[s.at] === "{";
    carriedComments = isCurly && style.commentsOutlastCode ? comments : 0;
    if (isCurly) scanCurly(s);
    else if (s.markup[s.at + 1] === "/") scanCloseTag(s);
    else scanOpenTag(s);
  }
}
