/** The Elixir inside a template, through the Elixir formatter. */
import { type Doc, concat } from "../../algebra/doc";
import { isAscii } from "../../algebra/width";
import { toDocument } from "../../formatter/format";
import { type ParsedSource, parseSource } from "../../parser/parse";
import type { Context } from "./context";
import { inBytes } from "./lines";
import type { Code, Curly, Eex } from "../parse/nodes";
import { placedIn } from "../parse/relocate";
import { respell } from "./respell";

/** Parses `code` for `use`. A syntax error from either is placed in the template. */
export function withParsed(c: Context, code: Code, use: (parsed: ParsedSource) => Doc): Doc {
  const toTemplate = (offset: number): number => code.start + offset;
  return placedIn(c.source, toTemplate, () => use(parseSource(code.text)));
}

export function formatParsedCode(c: Context, { quoted, comments, source }: ParsedSource): Doc {
  return toDocument(
    respell(quoted, c.options, "layout"),
    comments,
    c.options,
    isAscii(source.text),
  );
}

/** `{...}` ends where its braces balance, whether or not they are in a string. */
function hasBalancedBraces(code: string): boolean {
  let depth = 0;
  for (const [brace] of code.matchAll(/\\[{}]|[{}]/g)) {
    if (brace === "{") depth++;
    else if (brace === "}") depth--;
  }
  return depth === 0;
}

export function formatInterpolation(c: Context, node: Curly | Eex): Doc {
  const doc = withParsed(c, node.code, (parsed) => formatParsedCode(c, parsed));
  const migrates = c.options.migrateEexToCurlyInterpolation ?? true;
  if (
    node.kind === "curly" ||
    (migrates && node.marker === "=" && hasBalancedBraces(node.code.text))
  ) {
    return concat("{", doc, "}");
  }
  return concat(`<%${node.marker} `, doc, " %>");
}

/** An EEx tag with its code as written. */
export const eexTag = (marker: string, code: string): Doc => inBytes(`<%${marker} ${code} %>`);
