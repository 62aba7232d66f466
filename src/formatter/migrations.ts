/** The `migrate` options. They change the tree, so they run as a pass of their own before layout. */
import { node, update } from "../quoted/building/construct";
import { Flag, type Node, type NodeOfKind } from "../quoted/node";
import { type Quoted, is, isNode } from "../quoted/node";
import { childrenOf, rebuild } from "../quoted/walking/rebuild";
import type { ElixirStyle } from "../styles/elixir";
import { styleOf } from "../styles/style";
import { isSpecifierJoin } from "./bitstrings";
import type { FormatterOptions } from "./options";
import { charlistParts, isHeredoc } from "./strings";
import { UnlessMigration, isPipeInto } from "./unless";
import type { WrittenPieces } from "./written";

export const BUILT_IN_SPECIFIERS: ReadonlySet<string> = new Set(
  "_ big binary bits bitstring bytes float integer little native signed unsigned utf16 utf32 utf8".split(
    " ",
  ),
);

function withCallParens(step: Node): Node {
  if (step.kind === "variable") return update(step, { args: [] });
  if (step.kind !== "remoteCall" || step.args.length > 0 || step.flags & Flag.Closing) return step;
  return update(step, { meta: { ...step.meta, closing: { line: step.line } } });
}

function charlistAsSigil(
  charlist: NodeOfKind<"charlist" | "interpolatedCharlist">,
  style: ElixirStyle,
): Node {
  const parts = charlistParts(charlist);
  const hasQuote =
    style.singleQuotedCharlistSigil &&
    parts.some((part) => typeof part === "string" && part.includes('"'));
  const delimiter = isHeredoc(charlist.spelling) ? '"""' : hasQuote ? "'" : '"';
  const segments = parts.map((part) =>
    typeof part === "string" ? part : node("::", {}, [part, node("binary", {}, null)]),
  );
  return node("sigil_c", { ...charlist.meta, delimiter }, [node("<<>>", {}, segments), []]);
}

/** Built-in specifiers lose their parentheses, and a project's own macros gain them. */
function withSpecifierParens(specifier: Quoted): Quoted {
  if (isSpecifierJoin(specifier)) {
    if (specifier.form === "*") return specifier;
    const [left, right] = specifier.args;
    const last = isSpecifierJoin(right) ? right : withSpecifierParens(right);
    return update(specifier, { args: [withSpecifierParens(left), last] });
  }
  const isBare =
    is(specifier, "variable") || (is(specifier, "call") && specifier.args.length === 0);
  return isBare
    ? update(specifier, { args: BUILT_IN_SPECIFIERS.has(specifier.form) ? null : [] })
    : specifier;
}

function withSegmentParens(segment: Quoted): Quoted {
  if (!is(segment, "binary")) return segment;
  const [left, right] = segment.args;
  if (segment.form === "<-") return update(segment, { args: [withSegmentParens(left), right] });
  return segment.form === "::"
    ? update(segment, { args: [left, withSpecifierParens(right)] })
    : segment;
}

function definesMacro(current: Node, name: string): boolean {
  if (current.kind !== "call" || (current.form !== "defmacro" && current.form !== "defmacrop"))
    return false;
  const [head] = current.args;
  return current.args.length === 2 && isNode(head) && head.form === name;
}

export interface Migrations {
  readonly bitstrings: boolean;
  readonly charlists: boolean;
  readonly pipes: boolean;
  readonly unless: boolean;
}

/** The migrations that are in force. An option that the style's release does not know is ignored. */
export function migrationsOf(options: FormatterOptions): Migrations {
  const { migrateOptions, pipeMigration } = styleOf(options).elixir;
  const all = options.migrate ?? false;
  if (!migrateOptions) {
    const isAsked = all && (options.migratesInAnyStyle ?? false);
    return {
      bitstrings: options.normalizeBitstringModifiers ?? true,
      charlists: options.normalizeCharlistsAsSigils ?? true,
      pipes: false,
      unless: isAsked && (options.migrateUnless ?? true),
    };
  }
  return {
    bitstrings: options.migrateBitstringModifiers ?? all,
    charlists: options.migrateCharlistsAsSigils ?? all,
    pipes: pipeMigration && (options.migrateCallParensOnPipe ?? all),
    unless: options.migrateUnless ?? all,
  };
}

/** The `written` pieces stay as they are, and so does an `unless` that has one for its condition. */
export function migrate(
  tree: Quoted,
  options: FormatterOptions,
  written: WrittenPieces | null = null,
): Quoted {
  const migrations = migrationsOf(options);
  const { bitstrings, charlists } = migrations;
  let { pipes, unless } = migrations;
  if (!bitstrings && !charlists && !pipes && !unless) return tree;

  const isWritten = (quoted: Quoted): boolean => written?.has(quoted) ?? false;
  const toIf = new UnlessMigration();
  let piece: Quoted | null = null;
  const leave = (current: Quoted): Quoted => {
    if (current === piece) piece = null;
    return current;
  };
  const enter = (current: Quoted, parent: Quoted | null, index: number): Quoted => {
    if (piece === null && isWritten(current)) piece = current;
    if (!isNode(current)) return current;
    // From a file's own definition of `|>` or `unless` on, that name may mean something else.
    if (definesMacro(current, "|>")) pipes = false;
    if (definesMacro(current, "unless")) unless = false;
    if (piece !== null) return current;
    if (charlists && (current.kind === "charlist" || current.kind === "interpolatedCharlist")) {
      return charlistAsSigil(current, styleOf(options).elixir);
    }
    if (bitstrings && current.kind === "bitstring") {
      current = update(current, {
        args: current.args.map((each) => (isWritten(each) ? each : withSegmentParens(each))),
      });
    }
    const step =
      pipes && index === 1 && parent && isPipeInto(parent) ? withCallParens(current) : current;
    const isFree = written === null || !childrenOf(step).some(isWritten);
    return unless && isFree ? toIf.rewrite(step, parent, index) : step;
  };
  return rebuild(tree, enter, written && leave);
}
