/** Calls: what is called, whether it gets parentheses, and its `do` block. */
import { type Doc, concat, forceBreak, group, line, nest } from "../algebra/doc";
import { updateMeta } from "../quoted/building/construct";
import { LATER_SECTIONS } from "../quoted/reserved";
import { type AtomNode, Flag, type Node, type NodeOfKind, type Quoted } from "../quoted/node";
import { is, isBareList, isNode } from "../quoted/node";
import { isParenless } from "../quoted/parenless";
import { type Atom, Pair } from "../quoted/values";
import { formatArguments } from "./arguments";
import { formatBlock, isClauseList } from "./blocks";
import { formatColumn } from "./clauses";
import { formatContents, formatList } from "./containers";
import { bracketed, formatExpression, formatTight, inParens } from "./expressions";
import { type Formatter, Place, isLoose, isOneOfSeveral, lineOf } from "./formatter";
import { isPairList } from "./keywords";
import { functionSpelling } from "./literals";

/** When a call's arguments go without parentheses. */
export const enum Omit {
  Never,
  /** Only `f do ... end`, with no other argument. */
  BeforeLoneBlock,
  BeforeBlock,
  /** Also without a block, unless the call is one of several arguments. */
  WherePossible,
}

type Section = Pair<AtomNode>;
type Postfix = NodeOfKind<"remoteCall" | "access" | "anonymousCall" | "nestedCall" | "multiAlias">;

function sectionName(entry: Quoted): string {
  return entry instanceof Pair && is(entry.left, "atom") ? entry.left.args[0].name : "";
}

/** The last argument, if it is to be printed as `do ... end`. */
function sectionsOf(f: Formatter, call: Node, last: Quoted): readonly Section[] | null {
  const wasBlock = (call.flags & Flag.DoEnd) !== 0;
  if (!wasBlock && !f.options.forceDoEndBlocks) return null;
  if (!isBareList(last) || last.length === 0 || sectionName(last[0]) !== "do") return null;
  const isBlock =
    wasBlock ||
    (last.slice(1).every((entry) => LATER_SECTIONS.includes(sectionName(entry))) &&
      !f.hasRegion(last));
  return isBlock ? (last as readonly Section[]) : null;
}

function formatSections(f: Formatter, call: Node, sections: readonly Section[]): Doc {
  let doc: Doc = "";
  for (let index = 0; index < sections.length; index++) {
    const { left: word, right: value } = sections[index];
    const before = index + 1 < sections.length ? lineOf(sections[index + 1].left) : call.endLine;
    const body = isClauseList(value)
      ? formatColumn(f, value, lineOf(word), before)
      : group(formatBlock(f, value, lineOf(word), before));
    if (index > 0) doc = concat(doc, line, word.args[0].name);
    if (body !== "") doc = concat(doc, nest(concat(line, body), 2));
  }
  return concat(doc, line, "end");
}

/** `callee` and the arguments of `call`. With `unbrackets`, a last `[a: 1]` loses its brackets. */
export function formatCall(
  f: Formatter,
  callee: Doc,
  call: Node,
  place: Place,
  omit: Omit,
  unbrackets = true,
): Doc {
  const args = call.args as readonly Quoted[];
  if (args.length === 0) {
    const hasComments = f.comments.hasBetween(lineOf(call), call.closingLine);
    return concat(callee, hasComments ? bracketed("(", formatContents(f, call, args), ")") : "()");
  }
  // A region needs lines of its own, which only parentheses can give the first and last arguments.
  if (call.flags & Flag.Closing && f.hasRegion(args)) omit = Omit.Never;
  const sections = sectionsOf(f, call, args[args.length - 1]);
  if (!sections) {
    const isLooseCall = omit === Omit.WherePossible && !isOneOfSeveral(place);
    return concat(callee, formatArguments(f, call, args, isLooseCall, unbrackets, ""));
  }

  let head: Doc = omit === Omit.Never ? "() do" : " do";
  if (args.length > 1) {
    const isLooseCall = omit === Omit.BeforeBlock || omit === Omit.WherePossible;
    head = formatArguments(f, call, args.slice(0, -1), isLooseCall, unbrackets, " do");
  }
  const doc = concat(callee, forceBreak(concat(head, formatSections(f, call, sections))));
  // Without parentheses, the call around this one would take its block.
  return isLoose(place) ? inParens(doc) : doc;
}

export function formatLocalCall(
  f: Formatter,
  call: NodeOfKind<"call" | "guard" | "clause">,
  place: Place,
): Doc {
  let omit = Omit.BeforeLoneBlock;
  if ((call.flags & Flag.Closing) === 0) {
    omit = isParenless(f.options, call.form, call.args.length)
      ? Omit.WherePossible
      : Omit.BeforeBlock;
  }
  return formatCall(f, f.text(call.form), call, place, omit);
}

/** What stands before a dot or a key. */
export function formatReceiver(f: Formatter, receiver: Quoted): Doc {
  if (is(receiver, "fn")) return inParens(formatExpression(f, receiver, Place.Loose));
  return formatTight(f, receiver, Place.Loose);
}

function isModule(receiver: Quoted): boolean {
  if (!isNode(receiver)) return false;
  const { kind, form } = receiver;
  return kind === "alias" || kind === "atom" || (kind === "variable" && form === "__MODULE__");
}

function receiverOf(node: Postfix): Quoted {
  if (node.kind === "nestedCall") return node.form;
  return node.kind === "access" ? node.args[0] : node.form.args[0];
}

function isPostfix(f: Formatter, quoted: Quoted): quoted is Postfix {
  return (
    isNode(quoted) &&
    !f.isWritten(quoted) &&
    (quoted.kind === "remoteCall" || quoted.kind === "access" || quoted.kind === "anonymousCall")
  );
}

function formatPostfix(f: Formatter, receiver: Doc, node: Postfix, place: Place): Doc {
  switch (node.kind) {
    case "remoteCall": {
      const { args } = node.form;
      const callee = concat(receiver, f.text(`.${functionSpelling(f, args[1] as Atom)}`));
      const isField =
        node.args.length === 0 && (node.flags & Flag.Closing) === 0 && !isModule(args[0]);
      return isField ? callee : formatCall(f, callee, node, place, Omit.BeforeBlock);
    }
    case "access": {
      const key = node.args[1];
      return concat(receiver, formatList(f, node, isPairList(key) ? key : [key]));
    }
    case "anonymousCall":
      return formatCall(f, concat(receiver, "."), node, place, Omit.BeforeBlock);
    case "nestedCall": {
      const { newlines } = node.form as Node;
      const isShared = f.style.elixir.nestedCallSharesNewline && newlines > 0;
      return formatCall(
        f,
        receiver,
        isShared ? updateMeta(node, { newlines }) : node,
        place,
        Omit.Never,
      );
    }
    case "multiAlias":
      if (node.args.length === 0 && !f.style.elixir.commentInEmptyAliases)
        return concat(receiver, ".{}");
      return concat(receiver, ".", bracketed("{", formatContents(f, node, node.args), "}"));
  }
}

/** `a.b(c)[d].e`, from the inside out in a loop, as a chain may be of any length. */
export function formatPostfixChain(f: Formatter, last: Postfix, place: Place): Doc {
  let receiver = receiverOf(last);
  if (!isPostfix(f, receiver)) {
    const isCallee = last.kind === "nestedCall";
    const doc = isCallee ? formatExpression(f, receiver, Place.Loose) : formatReceiver(f, receiver);
    return formatPostfix(f, doc, last, place);
  }
  const earlier: Postfix[] = [];
  for (; isPostfix(f, receiver); receiver = receiverOf(receiver)) earlier.push(receiver);
  let doc = formatReceiver(f, receiver);
  for (let index = earlier.length - 1; index >= 0; index--) {
    doc = formatPostfix(f, doc, earlier[index], Place.Loose);
  }
  return formatPostfix(f, doc, last, place);
}
