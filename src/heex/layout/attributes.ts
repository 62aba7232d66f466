/**
 * Opening tags. Several attributes go all on the tag's line or each on its own, which is also kept
 * if the author chose it. `:let`, `:for` and `:if` come first.
 */
import { type Doc, concat, forceBreak, group, nest } from "../../algebra/doc";
import { nothingOrLine, spaceOrLine } from "../../algebra/doc";
import type { Node } from "../../quoted/node";
import type { ParsedSource } from "../../parser/parse";
import { formatParsedCode, isPath, withParsed } from "./code";
import type { TemplateFormatter } from "./formatter";
import { remembered } from "./remembered";
import { inBytes, inGraphemes, linesAsWritten } from "./lines";
import { type Attribute, type OpenTag, isForeign, isQuoted } from "../parse/nodes";

const LEADING = [":let", ":for", ":if"];

export function inPrintOrder(attributes: readonly Attribute[]): readonly Attribute[] {
  if (!attributes.some(({ name }) => name[0] === ":")) return attributes;
  const rank = ({ name }: Attribute): number =>
    LEADING.includes(name) ? LEADING.indexOf(name) : LEADING.length;
  return attributes.toSorted((a, b) => rank(a) - rank(b));
}

/** Interpolated and joined strings are left as their author laid them out. */
const buildsString = ({ form }: Node): boolean => form === "<<>>" || form === "<>";

function indentedValue(opening: Doc, code: Doc): Doc {
  return group(concat(opening, nest(concat(nothingOrLine, code), 2), concat(nothingOrLine, "}")));
}

function formatCodeValue(f: TemplateFormatter, name: string, parsed: ParsedSource): Doc {
  const { quoted, comments, source } = parsed;
  const opening = inBytes(`${name}={`);
  if (comments.length === 0) {
    if (buildsString(quoted)) return concat(opening, inGraphemes(source.text), "}");
    if (quoted.kind === "string" && quoted.spelling === '"') {
      const content = quoted.args[0] as string;
      if (!content.includes('"') || !f.style.quotesKeepBraces)
        return inBytes(`${name}="${content}"`);
    }
    const isList =
      quoted.kind === "list" ||
      quoted.kind === "charlist" ||
      (quoted.kind === "clauses" && f.elixir.placedParenClauses);
    if (quoted.kind === "string" || (isList && (quoted.args[0] as readonly unknown[]).length > 0)) {
      return group(concat(opening, formatParsedCode(f, parsed), "}"));
    }
  }
  return indentedValue(opening, formatParsedCode(f, parsed));
}

/** An attribute that is left as written. It weighs on the layout around it as a formatted one would. */
function keepAttribute(f: TemplateFormatter, { name, value, start, end }: Attribute): Doc {
  const written = f.source.text.slice(start, end);
  if (!value || isQuoted(value) || name === "") return inBytes(written);
  return withParsed(f, value, ({ quoted, comments }) => {
    const isOnePiece = !written.includes("\n") || (buildsString(quoted) && comments.length === 0);
    return isOnePiece ? inGraphemes(written) : forceBreak(linesAsWritten(written));
  });
}

function formatAttribute(f: TemplateFormatter, attribute: Attribute): Doc {
  const { name, value } = attribute;
  if (f.options.keptAttributes?.includes(name) || f.keeps?.(attribute))
    return keepAttribute(f, attribute);
  if (!value) return inBytes(name);
  if (name === "") return inBytes(`{${value.text}}`);
  if (!isQuoted(value)) {
    if (isPath(value)) return indentedValue(inBytes(`${name}={`), value.text);
    return remembered(f.options, `${name}={${value.text}`, () =>
      withParsed(f, value, (parsed) => formatCodeValue(f, name, parsed)),
    );
  }
  const quote = value.text.includes('"') ? "'" : '"';
  return inBytes(`${name}=${quote}${value.text}${quote}`);
}

function isOnePerLine(f: TemplateFormatter, attributes: readonly Attribute[]): boolean {
  return attributes.every(
    ({ start }, index) =>
      index === 0 || f.source.text.slice(attributes[index - 1].start, start).includes("\n"),
  );
}

export function formatOpenTag(
  f: TemplateFormatter,
  { name, attributes, standsAlone }: OpenTag,
): Doc {
  const opening = inBytes(`<${name}`);
  const loneStays = f.style.loneScriptAttributeStays || standsAlone || !isForeign(name);
  if (attributes.length === 0 || (attributes.length === 1 && loneStays)) {
    const only = attributes.length === 0 ? "" : concat(" ", formatAttribute(f, attributes[0]));
    return concat(opening, only, standsAlone ? " />" : ">");
  }
  let list: Doc = "";
  for (const attribute of inPrintOrder(attributes)) {
    list = concat(list, spaceOrLine, formatAttribute(f, attribute));
  }
  list = concat(nest(list, 2), standsAlone ? spaceOrLine : nothingOrLine);
  if (f.style.attributesStayApart && isOnePerLine(f, attributes)) list = forceBreak(list);
  return concat(opening, group(list), standsAlone ? "/>" : ">");
}
