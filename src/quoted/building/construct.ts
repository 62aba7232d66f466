/** Makes nodes that do not come from the parser. */
import { classify } from "../classify";
import type { Meta } from "../meta";
import { Flag, type Node, type Quoted, QuotedNode, coverLines } from "../node";
import type { Range } from "../positions/source-text";
import type { Atom } from "../values";

export type NodeArgs = readonly Quoted[] | Atom | null;

class BuiltNode extends QuotedNode {
  constructor(
    form: Quoted,
    private readonly given: Meta,
    args: NodeArgs,
    private readonly copyOf: Node | null,
  ) {
    super(classify(form, given, args), form, args, null, given.line ?? 0);
    coverLines(this, form);
    coverLines(this, args);
    this.closingLine = given.closing?.line ?? 0;
    this.endLine = given.end?.line ?? 0;
    this.newlines = given.newlines ?? 0;
    this.newlinesAfter = given.end_of_expression?.newlines ?? 1;
    this.spelling = given.token ?? given.delimiter ?? "";
    this.flags =
      (given.closing ? Flag.Closing : 0) |
      (given.do ? Flag.DoEnd : 0) |
      (given.no_parens ? Flag.NoParens : 0) |
      (given.format === "keyword" ? Flag.KeywordFormat : 0);
  }

  override get meta(): Meta {
    return this.given;
  }

  override get range(): Range | null {
    return this.copyOf?.range ?? null;
  }

  override get original(): Node | null {
    return this.copyOf;
  }
}

/** The node `{form, meta, args}`. A string as the form is the name of an atom. */
export function node(form: Quoted, meta: Meta, args: NodeArgs): Node {
  return new BuiltNode(form, meta, args, null) as QuotedNode as Node;
}

export interface NodeChanges {
  readonly form?: Quoted;
  readonly meta?: Meta;
  readonly args?: NodeArgs;
}

/** A copy of a node with some parts changed. It remembers where the node was parsed from. */
export function update(old: Node, { form, meta, args }: NodeChanges): Node {
  const newArgs = args === undefined ? old.args : args;
  const copy = new BuiltNode(form ?? old.form, meta ?? old.meta, newArgs, old.original);
  return copy as QuotedNode as Node;
}

/**
 * A copy of a node with `changes` merged into its metadata, where `undefined` takes a key away.
 * The other keys stay, a tool's own among them.
 */
export function updateMeta<N extends Node>(old: N, changes: Meta | ((meta: Meta) => Meta)): N {
  const { meta } = old;
  const merged = { ...meta, ...(typeof changes === "function" ? changes(meta) : changes) };
  const entries = Object.entries(merged).filter(([, value]) => value !== undefined);
  return update(old, { meta: Object.fromEntries(entries) }) as N;
}

/** `old` if it has these very items, so that what needs no change is shared. */
export function sameList(old: readonly Quoted[], items: readonly Quoted[]): readonly Quoted[] {
  const isSame = old.length === items.length && old.every((item, index) => item === items[index]);
  return isSame ? old : items;
}
