/** The Elixir inside a template, through the Elixir formatter. */
import { type Doc, concat } from "../../algebra/doc";
import { isAscii } from "../../algebra/width";
import { toDocument } from "../../formatter/format";
import { type ParsedSource, parseSource } from "../../parser/parse";
import type { TemplateFormatter } from "./formatter";
import { inBytes } from "./lines";
import type { Code, Curly, Eex } from "../parse/nodes";
import { placedIn } from "../parse/relocate";
import { braceDepths } from "../parse/scanner";
import { respell } from "./respell";

/** Parses `code` for `use`. A syntax error from either is placed in the template. */
export function withParsed(
  f: TemplateFormatter,
  code: Code,
  use: (parsed: ParsedSource) => Doc,
): Doc {
  const toTemplate = (offset: number): number => code.start + offset;
  return placedIn(f.source, toTemplate, () => use(parseSource(code.text)));
}

export function formatParsedCode(
  f: TemplateFormatter,
  { quoted, comments, source }: ParsedSource,
): Doc {
  return toDocument(
    respell(quoted, f.options, "layout"),
    comments,
    f.options,
    isAscii(source.text),
  );
}

/** Whether LiveView writes this EEx tag as `{code}`. */
export function becomesCurly(
  { options, style }: Pick<TemplateFormatter, "options" | "style">,
  node: Eex,
): boolean {
  const migrates = style.curlyBodies && (options.migrateEexToCurlyInterpolation ?? true);
  return migrates && node.marker === "=" && braceDepths(node.code.text).last === 0;
}

export function formatInterpolation(f: TemplateFormatter, node: Curly | Eex): Doc {
  const doc = withParsed(f, node.code, (parsed) => formatParsedCode(f, parsed));
  if (node.kind === "curly" || becomesCurly(f, node)) return concat("{", doc, "}");
  return concat(`<%${node.marker} `, doc, " %>");
}

/** An EEx tag with its code as written. */
export const eexTag = (marker: string, code: string): Doc => inBytes(`<%${marker} ${code} %>`);
