/** Opening and closing tags, and their attributes. */
import { type Attribute, type Code, type QuotedValue, isForeign } from "./nodes";
import type { TemplateScanner } from "./scanner";

const TAG_NAME = /[^>/="' \t\f\r\n]*/y;
const ATTRIBUTE_NAME = /[^>/="'} \t\f\r\n]*/y;
const VOID_ELEMENTS = new Set(
  "area base br col command hr img input keygen link meta param source".split(" "),
);

export const isVoid = (name: string): boolean => VOID_ELEMENTS.has(name);

function skipSpaces(s: TemplateScanner): void {
  for (const { markup } = s; ; s.at++) {
    const next = markup[s.at];
    if (next === " " || next === "\n" || next === "\t" || next === "\f") continue;
    if (next !== "\r" || markup[s.at + 1] !== "\n") return;
  }
}

/** The markup ran out inside what began at `start`: at an EEx tag, or at the end of the template. */
export function failCutShort(s: TemplateScanner, start: number, what: string): never {
  const end = s.base + s.markup.length;
  const message =
    end < s.source.text.length
      ? `EEx cannot stand inside ${what}; use \`name={code}\` or \`{attributes}\``
      : `the template ends inside ${what}`;
  s.fail(end, message, { offset: start, message: "which starts here" });
}

function scanName(s: TemplateScanner, missing: string): string {
  const start = s.offset;
  const name = s.take(TAG_NAME);
  if (name === "") s.fail(start, missing);
  if (name === ".") s.fail(start, "expected a component's name after `.`");
  if (name === ":inner_block") s.fail(start, "a slot cannot be called `:inner_block`");
  return name;
}

function scanValue(s: TemplateScanner): Code | QuotedValue {
  const quote = s.markup[s.at];
  if (quote === "{") return s.takeBraced();
  if (quote !== '"' && quote !== "'") {
    s.fail(s.offset, 'an attribute\'s value must be `"text"` or `{code}`');
  }
  const end = s.markup.indexOf(quote, s.at + 1);
  if (end < 0) failCutShort(s, s.offset, "an attribute's quotes");
  const text = s.slice(s.at + 1, end);
  s.at = end + 1;
  return { quote, text };
}

function scanAttribute(s: TemplateScanner, tagStart: number): Attribute {
  const kind = "attribute";
  const start = s.offset;
  if (s.markup[s.at] === "{")
    return { kind, name: "", value: s.takeBraced(), start, end: s.offset };
  const name = s.take(s.dialect.style.bracesInNames ? TAG_NAME : ATTRIBUTE_NAME);
  if (s.isAtEnd) failCutShort(s, tagStart, "a tag");
  const next = s.markup[s.at];
  if (name === "") s.fail(start, "expected an attribute, `>` or `/>`");
  if (next === "}" || next === '"' || next === "'") {
    s.fail(s.offset, `an attribute's name cannot hold \`${next}\``);
  }
  const end = s.offset;
  skipSpaces(s);
  if (!s.skip("=")) return { kind, name, value: null, start, end };
  skipSpaces(s);
  return { kind, name, value: scanValue(s), start, end: s.offset };
}

function startPlainBraces(s: TemplateScanner, tag: string): void {
  const { plainBraces, plainBracesOutlastScripts } = s.dialect.style;
  if (plainBraces && (plainBracesOutlastScripts || !isForeign(tag))) s.literalDepth ??= 0;
}

export function scanOpenTag(s: TemplateScanner): void {
  const start = s.offset;
  s.at++;
  const name = scanName(s, "expected a tag's name after `<`; write `&lt;` for a plain one");
  const attributes: Attribute[] = [];
  let hasSlash: boolean;
  for (;;) {
    skipSpaces(s);
    if (s.isAtEnd) failCutShort(s, start, "a tag");
    if ((hasSlash = s.skip("/>")) || s.skip(">")) break;
    const attribute = scanAttribute(s, start);
    attributes.push(attribute);
    if (attribute.name === "phx-no-curly-interpolation") startPlainBraces(s, name);
  }
  const standsAlone = hasSlash || isVoid(name);
  // HEEx counts a `<br>` too, so braces stay plain for one more closing tag.
  const prolongsPlainBraces = !hasSlash && !isForeign(name) && s.literalDepth !== null;
  s.tokens.push({
    kind: "open",
    name,
    attributes,
    standsAlone,
    prolongsPlainBraces,
    start,
    end: s.offset,
  });
  if (prolongsPlainBraces) s.literalDepth = (s.literalDepth ?? 0) + 1;
  if (!hasSlash && isForeign(name)) s.foreign = name;
}

export function scanCloseTag(s: TemplateScanner): void {
  const start = s.offset;
  s.at += 2;
  const name = scanName(s, "expected a tag's name after `</`");
  if (!s.skip(">")) s.fail(s.offset, `expected \`>\` directly after \`</${name}\``);
  s.tokens.push({ kind: "close", name, start, end: s.offset });
  if (s.literalDepth !== null) s.literalDepth = s.literalDepth === 1 ? null : s.literalDepth - 1;
}
