/** The rewrite whose pattern and replacement differ only in which calls are piped. */
import type { Call } from "../../names/call";
import { node, update, updateMeta } from "../../quoted/building/construct";
import { isOperator } from "../../quoted/guards";
import { Flag, type Node, type Quoted } from "../../quoted/node";
import type { CodeFile } from "../code-file";
import type { Match } from "./find";
import { foundOfKind } from "./found";
import type { Pattern } from "./pattern";
import { samePattern } from "./shapes";

/** For each call of the pattern whose piping changes, whether it is to be piped. */
export type Piping = ReadonlyMap<Node, boolean>;

/** `null` if the two differ in more than their piping. */
export function pipingChanges(pattern: Pattern, replacement: Pattern): Piping | null {
  const changes = new Map<Node, boolean>();
  const isSame = samePattern(pattern.tree, replacement.tree, (before, after) => {
    if (isOperator(before, "|>") !== isOperator(after, "|>"))
      changes.set(before, isOperator(after, "|>"));
  });
  return isSame ? changes : null;
}

function withArguments({ callee }: Call, args: readonly Quoted[]): Node {
  const call = update(callee, { args });
  const needsNoParens = callee.flags & (Flag.Closing | Flag.DoEnd);
  return needsNoParens ? call : updateMeta(call, { closing: {}, no_parens: undefined });
}

export function repipe(file: CodeFile, { found }: Match, piping: Piping): void {
  file.together(() => {
    for (const { pattern, call } of foundOfKind(found, "node")) {
      const [subject, ...rest] = call?.args ?? [];
      if (!call || subject === undefined) continue;
      if (call.spelling === "plain" && piping.get(pattern) === true)
        file.replace(call.node, node("|>", {}, [subject, withArguments(call, rest)]));
      else if (call.spelling === "piped" && piping.get(pattern) === false)
        file.replace(call.node, withArguments(call, [subject, ...rest]));
    }
  });
}
