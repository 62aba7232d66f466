/** A file's nodes by their kind and by the name that they call, so that many codemods share one walk. */
import { INDIRECT, calleeName } from "../names/call";
import { capturedName } from "../names/site-rules";
import { isOperator } from "../quoted/guards";
import type { Kind, Node } from "../quoted/node";
import { mayHold, offsetsOf } from "./offsets";
import { type Part, nodesOf } from "./parts";

/** The name that a node would call, by its shape, which is cheap to test for every node. */
export function calledName(node: Node): string | null {
  if (isOperator(node, "|>")) return calleeName(node.args[1]);
  if (node.kind === "capture") return calleeName(capturedName(node.args[0])?.callee ?? []);
  if (node.kind === "binary" || node.kind === "unary" || node.kind === "sigil") return node.form;
  return calleeName(node);
}

/** The positions in `nodes` of the nodes that have each key. */
function positionsBy<Key>(
  nodes: readonly Node[],
  keyOf: (node: Node) => Key | null,
): Map<Key, number[]> {
  const groups = new Map<Key, number[]>();
  for (let position = 0; position < nodes.length; position++) {
    const key = keyOf(nodes[position]);
    if (key === null) continue;
    const group = groups.get(key);
    if (group) group.push(position);
    else groups.set(key, [position]);
  }
  return groups;
}

/** A call of such a name has it in its text, as a sigil's or a name with other characters may not. */
const WRITTEN_OUT = /^(?!sigil_)\w+[?!]?$/;

/** A walk that is led by a name's offsets is quick, so the tables pay only after a few of them. */
const WALKS_BEFORE_TABLES = 3;

/** Each table is made when it is first needed. Every answer keeps the order of `all`. */
export class NodeIndex {
  private nodes: readonly Node[] | null = null;
  private byKind: Map<Kind, number[]> | null = null;
  private byName: Map<string, number[]> | null = null;
  private walks = 0;
  private readonly offsetsByWord = new Map<string, readonly number[]>();

  constructor(
    private readonly text: string,
    private readonly parts: readonly Part[],
  ) {}

  get all(): readonly Node[] {
    const { parts } = this;
    return (this.nodes ??=
      parts.length === 1 ? nodesOf(parts[0]) : parts.flatMap((part) => nodesOf(part)));
  }

  ofKind(kind: Kind): Node[] {
    this.byKind ??= positionsBy(this.all, (node) => node.kind);
    return (this.byKind.get(kind) ?? []).map((position) => this.all[position]);
  }

  select(test: (node: Node) => boolean, name: string | null): Node[] {
    if (name === null || !this.prefersWalk(name)) return this.all.filter(test);
    this.walks++;
    const opens = mayHold(this.offsetsOf(name));
    return this.parts.flatMap((part) => nodesOf(part, opens).filter(test));
  }

  callCandidates(name: string): Node[] {
    const names = new Set([name, ...INDIRECT]);
    if (this.prefersWalk(name))
      return this.select((node) => names.has(calledName(node) ?? ""), name);
    const byName = (this.byName ??= positionsBy(this.all, calledName));
    const positions = [...names].flatMap((each) => byName.get(each) ?? []);
    return positions.sort((a, b) => a - b).map((position) => this.all[position]);
  }

  /** Where a word stands in the text, in ascending order. */
  offsetsOf(word: string): readonly number[] {
    let offsets = this.offsetsByWord.get(word);
    if (!offsets) this.offsetsByWord.set(word, (offsets = offsetsOf(word, this.text)));
    return offsets;
  }

  private prefersWalk(name: string): boolean {
    return this.nodes === null && this.walks < WALKS_BEFORE_TABLES && WRITTEN_OUT.test(name);
  }
}
