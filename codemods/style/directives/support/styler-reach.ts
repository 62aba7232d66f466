/** Where Styler leaves directives alone, so that `idioms` does too. */
import { type CodeFile, type Node, isCall } from "exfmt";
import { ancestorsOf, section } from "../../../support/shapes";
import { directiveKind, statementNodes } from "./directives";

/** The ends of the names of modules that get no `@moduledoc false`. */
export const NEEDS_NO_DOCS =
  /(Test|Mixfile|MixProject|Controller|Endpoint|Repo|Router|Socket|View|HTML|JSON)$/;

/** Styler does not look inside a module of several statements that has no directive and gets none. */
export function isInPlainModule(file: CodeFile, node: Node): boolean {
  return ancestorsOf(file, node).some((above) => {
    if (!isCall(above, "defmodule", 2) || !NEEDS_NO_DOCS.test(file.textOf(above.args[0])))
      return false;
    const statements = statementNodes(section(above.args, "do") ?? []);
    return statements.length > 1 && statements.every((each) => directiveKind(each) === null);
  });
}
