/**
 * Finds nodes by name or kind, with one walk of a file for all the style codemods together.
 *
 * Only the file's own tree is searched. Credo and Styler do not look into templates, so a change
 * there would be one that neither asks for.
 */
import { type Atom, type Call, type CallNode, type CodeFile, type Kind, type Node } from "exfmt";
import { type NodeOfKind, type Quoted, Pair, is, isBareList, isNode } from "exfmt";
import { callOf } from "../../support/shapes";
import { perFile } from "../../support/per-file";

interface Index {
  readonly byKind: Map<string, Node[]>;
  readonly byName: Map<string, Node[]>;
}

function add(groups: Map<string, Node[]>, key: string, node: Node): void {
  const group = groups.get(key);
  if (group) group.push(node);
  else groups.set(key, [node]);
}

const indexOf = perFile((file): Index => {
  const index: Index = { byKind: new Map(), byName: new Map() };
  const pending: Quoted[] = file.isTemplate ? [] : [file.tree];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (isNode(next)) {
      if (next.kind === "variable" || next.kind === "atom") continue;
      add(index.byKind, next.kind, next);
      if (next.kind === "remoteCall") add(index.byName, `.${calledName(next)}`, next);
      else if (next.kind === "call" || next.kind === "binary" || next.kind === "unary")
        add(index.byName, next.form, next);
      if (next.kind !== "charlist" && isBareList(next.args)) pending.push(next.args);
      if (typeof next.form !== "string") pending.push(next.form);
    } else if (isBareList(next)) {
      for (let at = next.length - 1; at >= 0; at--) pending.push(next[at]);
    } else if (next instanceof Pair) {
      pending.push(next.right, next.left);
    }
  }
  return index;
});

/** The name in a local or remote call, or `null` for anything else. */
export function calledName(quoted: Quoted | undefined): string | null {
  if (is(quoted, "remoteCall")) return (quoted.form.args[1] as Atom).name;
  return is(quoted, "call") ? quoted.form : null;
}

/** The nodes of one kind, parents first. Variables and atoms are not kept. */
export function nodesOfKind<K extends Exclude<Kind, "variable" | "atom">>(
  file: CodeFile,
  kind: K,
): readonly NodeOfKind<K>[] {
  return (indexOf(file).byKind.get(kind) ?? []) as NodeOfKind<K>[];
}

/** The local calls and operators that are written with one of these names, whatever they mean. */
export function nodesNamed(file: CodeFile, ...names: string[]): readonly Node[] {
  const { byName } = indexOf(file);
  return ([] as Node[]).concat(...names.map((name) => byName.get(name) ?? []));
}

/** The local calls that are written with one of these names, whatever they mean. */
export function localCalls(file: CodeFile, ...names: string[]): CallNode[] {
  return nodesNamed(file, ...names).filter((node) => is(node, "call"));
}

/** Whether a call or an operator is Kernel's, or a special form, and is neither a head nor piped into. */
export function isBuiltIn(file: CodeFile, node: Node): boolean {
  const call = file.callAt(node);
  return call !== null && (call.module === null || call.module.startsWith("Kernel"));
}

/** A call whose arguments can be seen. */
export type WrittenCall = Call & { readonly args: readonly Quoted[] };

/** The call that `quoted` is, plain or piped, if it is of `target`, such as `"Enum.map"`. */
export function asCallOf(file: CodeFile, quoted: Quoted, target: string): WrittenCall | null {
  const dot = target.lastIndexOf(".");
  const callee = is(quoted, "binary") && quoted.form === "|>" ? quoted.args[1] : quoted;
  if (!is(callee, "remoteCall") || calledName(callee) !== target.slice(dot + 1)) return null;
  const call = callOf(file, callee);
  const isWritten = call?.args?.every((argument) => calledName(argument) !== "unquote_splicing");
  return isWritten && call?.module === target.slice(0, dot) ? (call as WrittenCall) : null;
}

/** The plain and piped calls of `target` that are written with their module. */
export function callsOf(file: CodeFile, target: string): WrittenCall[] {
  const callees = nodesNamed(file, target.slice(target.lastIndexOf(".")));
  return callees.flatMap((callee) => asCallOf(file, callee, target) ?? []);
}
