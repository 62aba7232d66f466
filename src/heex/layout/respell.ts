/**
 * LiveView prints code with `Code.quoted_to_algebra/2`, whose normalizer respells a few things even
 * in a parsed tree. So these differ from the same code outside a template:
 *
 *     'abc'                      ~c"abc"
 *     [a: 1, "b#{c}": 2]         [{:a, 1}, {:"b#{c}", 2}]
 *     data[[a: 1]]               data[a: 1]
 *     {1, 2, a: 3, b: 4}         the keywords fill lines, as the other elements do
 *
 * The normalizer does not look inside the value of an atom key, so neither does this.
 */
import type { FormatterOptions } from "../../formatter/options";
import { isParenless } from "../../quoted/parenless";
import { node, update } from "../../quoted/building/construct";
import { Flag, type Node, type Quoted, is, isBareList, isNode } from "../../quoted/node";
import { atomName } from "../../quoted/guards";
import { rebuild } from "../../quoted/walking/rebuild";
import type { ElixirStyle } from "../../styles/elixir";
import { styleOf } from "../../styles/style";
import { Pair } from "../../quoted/values";

/** For layout a tuple's keywords become its elements, which prints the same but means otherwise. */
type Purpose = "layout" | "meaning";

const CALLS = new Set(["call", "remoteCall", "anonymousCall", "nestedCall", "access"]);

function hasKey(entry: Quoted | undefined, kind: "atom" | "interpolatedAtom"): entry is Pair<Node> {
  return entry instanceof Pair && is(entry.left, kind) && !!(entry.left.flags & Flag.KeywordFormat);
}

const isPrintable = (code: number): boolean =>
  (code >= 32 && code <= 126) || (code >= 7 && code <= 13) || code === 27;

/** The entries up to the last interpolated key stop being keywords; `null` if there is no such key. */
function withoutOddKeys(entries: readonly Quoted[], line: number, isMap: boolean): Quoted[] | null {
  const last = entries.findLastIndex((entry) => hasKey(entry, "interpolatedAtom"));
  if (last < 0) return null;
  return entries.map((entry, index) => {
    if (index > last || !(entry instanceof Pair)) return entry;
    if (!hasKey(entry, "atom")) return isMap ? entry : node("__block__", { line }, [entry]);
    const key = entry.left;
    const pair = new Pair(update(key, { meta: { ...key.meta, format: undefined } }), entry.right);
    return isMap ? pair : node("__block__", { line: key.line }, [pair]);
  });
}

/** A bare keyword list with an interpolated key gains brackets. */
function bracketedIfOdd(argument: Quoted, line: number): Quoted {
  const entries = isBareList(argument) ? withoutOddKeys(argument, line, false) : null;
  return entries ? node("__block__", { line, closing: { line } }, [entries]) : argument;
}

function withArgs(old: Node, args: readonly Quoted[]): Node {
  const isSame = args.every((argument, index) => argument === (old.args as Quoted[])[index]);
  return isSame ? old : update(old, { args });
}

function endsInDoKeywords(call: Node): boolean {
  const last = (call.args as readonly Quoted[]).at(-1);
  const first = isBareList(last) ? last[0] : undefined;
  return hasKey(first, "atom") && atomName(first.left) === "do";
}

function respellCall(call: Node, options: FormatterOptions): Node {
  const args = (call.args as readonly Quoted[]).map((each) => bracketedIfOdd(each, call.line));
  if (call.flags & Flag.DoEnd) return withArgs(call, args);
  const last = args.at(-1);
  if (is(last, "list") && last.args[0].length > 0 && last.args[0].every((e) => hasKey(e, "atom"))) {
    args[args.length - 1] = last.args[0];
  }
  // The parentheses only show if the call's `do:` is made a block.
  const gainsParens =
    options.forceDoEndBlocks &&
    args.length > 0 &&
    !(call.flags & Flag.Closing) &&
    !(call.kind === "call" && isParenless(options, call.form, args.length));
  if (!gainsParens) return withArgs(call, args);
  return update(call, { args, meta: { ...call.meta, closing: { line: call.line } } });
}

function respellMap(map: Node, entries: readonly Quoted[]): Node {
  const [first] = entries;
  if (is(first, "binary") && first.form === "|" && isBareList(first.args[1])) {
    const changes = withoutOddKeys(first.args[1], map.line, true);
    return changes ? withArgs(map, [withArgs(first, [first.args[0], changes])]) : map;
  }
  return withArgs(map, withoutOddKeys(entries, map.line, true) ?? entries);
}

/** `line` is that of the nearest enclosing node that hands its line down. */
function respellNode(current: Node, line: number, purpose: Purpose, style: ElixirStyle): Node {
  switch (current.kind) {
    case "charlist": {
      const [codes] = current.args;
      if (!style.respelledCharlists || codes.length === 0 || !codes.every(isPrintable))
        return current;
      const text = codes.map((code) => String.fromCharCode(code)).join("");
      const meta = line > 0 ? { line, delimiter: '"' } : { delimiter: '"' };
      return node("sigil_c", meta, [node("<<>>", {}, [text]), []]);
    }
    case "atom":
      return current.args[0].name === "Elixir" && current.spelling === ""
        ? node("__aliases__", { line: current.line }, current.args)
        : current;
    case "list":
      return withArgs(current, [withoutOddKeys(current.args[0], line, false) ?? current.args[0]]);
    case "map":
      return respellMap(current, current.args);
    case "tuple": {
      if (current.form === "__block__") {
        const { left, right } = current.args[0];
        const last = bracketedIfOdd(right, current.line);
        return last === right ? current : withArgs(current, [new Pair(left, last)]);
      }
      const args = current.args.map((each) => bracketedIfOdd(each, current.line));
      return withArgs(current, purpose === "layout" ? args.flat() : args);
    }
    default:
      return current;
  }
}

/** False if `respell` would change nothing in the tree of `code`, which is quicker to see here. */
export function mayBeRespelled(code: string, options: FormatterOptions): boolean {
  if (options.forceDoEndBlocks || code.includes("'") || code.includes(":Elixir")) return true;
  return /:\s/.test(code) && /[[{]/.test(code);
}

export function respell(tree: Quoted, options: FormatterOptions, purpose: Purpose): Quoted {
  const style = styleOf(options).elixir;
  const sectionLists = new Set<Quoted | undefined>();
  const lines = [0];
  let skipped: Quoted | null = null;

  const enter = (current: Quoted, parent: Quoted | null): Quoted => {
    const line = lines[lines.length - 1];
    const handsLineDown = isNode(current) && current.kind !== "list" && current.kind !== "block";
    lines.push(handsLineDown ? current.line : line);
    if (skipped) return current;
    if (current instanceof Pair && is(current.left, "atom") && parent) {
      const isTuple = is(parent, "tuple") && parent.form === "__block__";
      if (!isTuple && !sectionLists.has(parent)) skipped = current;
    }
    if (!isNode(current)) return current;
    const isWritten = !(current.flags & Flag.FromInterpolation);
    const isCall = CALLS.has(current.kind) && isWritten && !is(parent, "attribute");
    if (
      current.flags & Flag.DoEnd ||
      (isCall && style.respelledDoKeywords && endsInDoKeywords(current))
    ) {
      sectionLists.add((current.args as Quoted[]).at(-1));
    }
    return isCall ? respellCall(current, options) : respellNode(current, line, purpose, style);
  };
  return rebuild(tree, enter, (current) => {
    lines.pop();
    if (current === skipped) skipped = null;
    return current;
  });
}
