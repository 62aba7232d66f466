/** A file's nodes by their kind and by the name that they call, so that many codemods share one walk. */
import { calleeName } from "../names/call";
import { capturedName } from "../names/site-rules";
import { isOperator } from "../quoted/guards";
import type { Kind, Node } from "../quoted/node";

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

/** Every answer keeps the order of `all`. */
export class NodeIndex {
  private byKind: Map<Kind, number[]> | null = null;
  private byName: Map<string, number[]> | null = null;

  constructor(readonly all: readonly Node[]) {}

  ofKind(kind: Kind): Node[] {
    this.byKind ??= positionsBy(this.all, (node) => node.kind);
    return (this.byKind.get(kind) ?? []).map((position) => this.all[position]);
  }

  /** The nodes whose `calledName` is one of `names`. */
  calling(names: ReadonlySet<string>): Node[] {
    const byName = (this.byName ??= positionsBy(this.all, calledName));
    const positions = [...names].flatMap((name) => byName.get(name) ?? []);
    return positions.sort((a, b) => a - b).map((position) => this.all[position]);
  }
}
