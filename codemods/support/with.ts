/** Builds `with`, for the codemods that write one. */
import { type Node, type Quoted, build, isNode, node, updateMeta } from "exfmt";

/** `with steps do body else otherwise end`, with each step on a line of its own. */
export function withTree(
  steps: readonly Quoted[],
  body: Quoted,
  otherwise: readonly Quoted[],
): Node {
  const lines = steps.map((step, index) =>
    isNode(step) && step.range === null ? updateMeta(step, { line: index + 1 }) : step,
  );
  const sections = build.keywords(
    otherwise.length > 0 ? { do: body, else: otherwise } : { do: body },
  );
  return node("with", { do: {}, end: {} }, [...lines, sections]);
}
