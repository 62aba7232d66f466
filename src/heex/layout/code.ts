/** The Elixir inside a template, through the Elixir formatter. */
import { type Doc, concat } from "../../algebra/doc";
import { isAscii } from "../../algebra/width";
import { parseInStyle, toDocument } from "../../formatter/format";
import type { ParsedSource } from "../../parser/parse";
import type { TemplateFormatter } from "./formatter";
import { inBytes } from "./lines";
import type { Code, Curly, Eex } from "../parse/nodes";
import { placedIn } from "../parse/relocate";
import { braceDepths } from "../parse/scanner";
import { BARE_ATOMS, BLOCK_WORDS } from "../../quoted/reserved";
import { remembered } from "./remembered";
import { mayBeRespelled, respell } from "./respell";

/** Parses `code` for `use`. A syntax error from either is placed in the template. */
export function withParsed(
  f: Pick<TemplateFormatter, "source" | "options">,
  code: Code,
  use: (parsed: ParsedSource) => Doc,
): Doc {
  const toTemplate = (offset: number): number => code.start + offset;
  return placedIn(f.source, toTemplate, () => use(parseInStyle(code.text, f.options)));
}

export function formatParsedCode(
  f: TemplateFormatter,
  { quoted, comments, source }: ParsedSource,
): Doc {
  const tree = mayBeRespelled(source.text, f.options)
    ? respell(quoted, f.options, "layout")
    : quoted;
  return toDocument(tree, comments, f.options, isAscii(source.text));
}

/** Names with dots between them, such as `@user.name`. A word that Elixir reserves is no name. */
const PATH = new RegExp(
  `^@?(?!(?:${[...BLOCK_WORDS, ...BARE_ATOMS].join("|")}|and|or|not|in|when)\\b)[a-z]\\w{0,99}[?!]?(?:\\.[a-z]\\w{0,99}[?!]?)*$`,
);

/** Half of all code in templates is a path, which is its own layout and needs no parsing. */
export const isPath = (code: Code): boolean => PATH.test(code.text);

function formatCode(f: TemplateFormatter, code: Code): Doc {
  if (isPath(code)) return code.text;
  return remembered(f.options, `{${code.text}`, () =>
    withParsed(f, code, (parsed) => formatParsedCode(f, parsed)),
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
  const doc = formatCode(f, node.code);
  if (node.kind === "curly" || becomesCurly(f, node)) return concat("{", doc, "}");
  return concat(`<%${node.marker} `, doc, " %>");
}

/** An EEx tag with its code as written. */
export const eexTag = (marker: string, code: string): Doc => inBytes(`<%${marker} ${code} %>`);
