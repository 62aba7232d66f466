/**
 * Writes a replacement's call. One that takes a call's place is that call, renamed, so it stays
 * piped, aliased or captured as it was.
 */
import type { Scope } from "../../names/scope";
import { findOption } from "../../names/shapes";
import { node, update, updateMeta } from "../../quoted/building/construct";
import { detach } from "../../quoted/building/detach";
import { equal } from "../../quoted/equal";
import { atomName, isOperator } from "../../quoted/guards";
import { Flag, type Node, type Quoted, is, isBareList } from "../../quoted/node";
import { isParenless } from "../../quoted/parenless";
import { SECTIONS } from "../../quoted/reserved";
import { Atom, Pair } from "../../quoted/values";
import type { ImportNeed } from "../changes";
import type { CodeFile } from "../code-file";
import { newCall, retargeted } from "../retarget";
import type { MatchedNode } from "./found";
import { type CallShape, stepOf } from "./shapes";

/** `keywords` as the sections of a `do ... end`, where that is what the pattern's `do:` matched. */
function keptSections(own: MatchedNode, keywords: Quoted | undefined): Pair[] | null {
  const [pattern, code] = [own.pattern, own.code].map(stepOf);
  if (pattern.meta.do || !code.meta.do || !isBareList(keywords)) return null;
  const names = keywords.map((each) => (each instanceof Pair && atomName(each.left)) || "");
  if (names[0] !== "do" || !names.every((name) => SECTIONS.includes(name))) return null;
  return names.map((name, index) => {
    const key = findOption((code.args as Quoted[]).slice(-1), name)?.left ?? new Atom(name);
    return new Pair(key, (keywords[index] as Pair).right);
  });
}

/** A new node that is spelled as `item` is, for other children to be put in. */
export function shell(item: Node): Node {
  return node(item.form, (detach(item) as Node).meta, item.args);
}

/** Whether `args` are just a capture's own, in their order. */
function passesAll(args: readonly Quoted[], arity: number | null): boolean {
  return args.length === arity && args.every((each, n) => equal(each, node("&", {}, [n + 1])));
}

/** `&body`, or `&name/1` if `body` is a local call that only passes the arguments on. */
export function captureOf(body: Quoted, arity: number): Node {
  const isByName = is(body, "call") && passesAll(body.args, arity);
  return node("&", {}, [isByName ? node("/", {}, [node(body.form, {}, null), arity]) : body]);
}

export class CallWriter {
  readonly needs: ImportNeed[] = [];
  /** Values that the source pipes into a call, and that the replacement should pipe too. */
  private readonly piped: ReadonlySet<Quoted>;

  constructor(
    private readonly file: CodeFile,
    private readonly scope: Scope,
    matched: readonly MatchedNode[],
  ) {
    this.piped = new Set(
      matched.flatMap(({ code }) => (isOperator(code, "|>") ? [code.args[0]] : [])),
    );
  }

  /** `item` is the replacement's call, `filled` has its holes filled, and `own` is what it replaces. */
  write(item: Node, filled: CallShape, own: MatchedNode | undefined): Quoted {
    const { receiver, module, name } = filled;
    const sections = own && keptSections(own, filled.args.at(-1));
    const args = sections ? filled.args.with(-1, sections) : filled.args;
    const call = own?.call;
    // A replacement that adds a pipe is meant to.
    const addsPipe = isOperator(item, "|>") && !isOperator(own?.pattern, "|>");
    if (call && module !== null && !addsPipe) {
      if (call.args) return retargeted(call, { module, name }, args, this.needs);
      if (passesAll(args, call.arity))
        return retargeted(call, { module, name }, undefined, this.needs);
    }

    const isPiped =
      args.length > 0 &&
      (isOperator(item, "|>") || this.piped.has(args[0]) || isOperator(args[0], "|>"));
    const written = stepOf(item);
    const rest = isPiped ? args.slice(1) : args;
    const hasBlock = !!(written.meta.do ?? sections);
    const old = own?.code;
    let step: Node;
    if (module !== null && !hasBlock) {
      step = update(newCall({ module, name }, args, this.scope), { args: rest });
    } else if (
      receiver === null &&
      old?.kind === "call" &&
      !isPiped &&
      hasBlock === !!old.meta.do
    ) {
      step = update(old, { form: name, args: rest });
      if (old.form !== name && this.goesWithoutParens(written, name, rest.length))
        step = updateMeta(step, { closing: undefined });
    } else {
      const form = receiver === null ? name : node(".", {}, [receiver, new Atom(name)]);
      const made = update(shell(written), { form, args: rest });
      step = sections ? updateMeta(made, { do: {}, end: {} }) : made;
    }
    return isPiped ? node("|>", {}, [args[0], step]) : step;
  }

  private goesWithoutParens(written: Node, name: string, arity: number): boolean {
    const { localsWithoutParens } = this.file;
    const isBare = !(written.flags & (Flag.Closing | Flag.DoEnd));
    return isBare && isParenless({ localsWithoutParens }, name, arity);
  }
}
