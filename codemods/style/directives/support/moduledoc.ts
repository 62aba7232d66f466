/** Gives `@moduledoc false` to a module that says nothing about its docs. */
import { type CodeFile, type Node, build, isCall } from "exfmt";
import { nodesIn } from "../../../support/shapes";
import { withDoEnd } from "../../support/blocks";
import type { Fix } from "../../support/fix";
import { type Module, attributeSet, statementNodes } from "./directives";

export const HIDDEN_MODULE_CAUTION =
  "ExDoc leaves out a module that has `@moduledoc false`, along with the docs of its functions.";

export function moduledocOf({ body }: Module): Node | undefined {
  return statementNodes(body).find((statement) => attributeSet(statement) === "moduledoc");
}

export function moduledocFix(file: CodeFile, { node, body }: Module): Fix {
  const isNested = (each: Node): boolean => isCall(each, "defmodule") || isCall(each, "quote");
  if (nodesIn(body, isNested).some((each) => attributeSet(each) === "moduledoc"))
    return "it sets @moduledoc inside another expression";
  if (!node.meta.do) return "its body is not a `do ... end` block";
  const hidden = build.attribute("moduledoc", false);
  const statements = statementNodes(body);
  if (statements.length === 0)
    return () => file.replace(node, withDoEnd("defmodule", [node.args[0]], { do: hidden }));
  const place = attributeSet(statements[0]) === "shortdoc" ? 1 : 0;
  const items = statements.map((tree, at) =>
    at === place ? { tree, blankAbove: true } : { tree },
  );
  return () => file.arrange(body, items.toSpliced(place, 0, { tree: hidden }), node);
}
