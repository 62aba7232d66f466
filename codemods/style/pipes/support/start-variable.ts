/** Moves the start of a pipeline into a variable of its own. */
import { type CodeFile, type Node } from "exfmt";
import { bindBefore, statementOf } from "../../support/bodies";
import { calledName } from "../../support/find";
import type { Fix } from "../../support/fix";
import { pipelineFrom } from "./pipelines";

export const START_VARIABLE_CAUTION =
  "The value is now computed before the pipeline, which matters if a step is a macro that would " +
  "have put it off, as Logger's do.";

function nameFor(start: Node): string {
  const name = calledName(start)?.replace(/[?!]$/, "");
  if (name === undefined) return "value";
  return name === "from" ? "query" : `${name}_result`;
}

export function startVariableFix(file: CodeFile, start: Node): Fix {
  const statement = statementOf(file, pipelineFrom(file, start));
  if (!statement) return "the pipeline is part of a larger expression, so a variable has no place";
  return () => file.replace(start, bindBefore(file, statement, nameFor(start), start));
}
