/** Finds the local calls that a function's new name would send elsewhere, or would take over. */
import { isQueryWord } from "../names/foreign-code";
import type { Problem } from "../problems/problem";
import type { Node } from "../quoted/node";
import type { FunctionNames } from "./function-names";
import { problemAt } from "./survey";

/** What else the new name would mean at a local call that is to get it. */
function captorAt(node: Node, arity: number, names: FunctionNames): string | null {
  const { code, facts } = names;
  const signature = `${facts.newName}/${arity}`;
  const scope = code.scope(node);
  if (isQueryWord(code.site(node), signature)) return `the ${signature} of Ecto's queries`;
  if (scope.defines(signature))
    return names.isInOwner(node)
      ? null
      : `the ${signature} that ${scope.module ?? "this code"} defines`;
  const provider = code.providerOf(node, facts.newName, arity);
  return provider === null || provider === facts.module ? null : `${provider}.${signature}`;
}

function clashAt(node: Node, called: string, arity: number, names: FunctionNames): string | null {
  const { code, facts } = names;
  const { module, name, newName } = facts;
  const signature = `${newName}/${arity}`;
  const scope = code.scope(node);
  const captor = captorAt(node, arity, names);
  if (called === newName) {
    const clashes = captor ?? (facts.isDefined && !scope.defines(signature));
    const isEctos = isQueryWord(code.site(node), signature);
    return clashes && !isEctos
      ? `this call of ${signature} would clash with the renamed function`
      : null;
  }
  if (captor) return `the new name would be captured here by ${captor}`;
  const isListed = scope.imports.some((each) => each.module === module && each.only);
  return newName.startsWith("_") && !isListed && !scope.defines(`${name}/${arity}`)
    ? `${signature} would not be imported here, as it starts with an underscore`
    : null;
}

export function clashesIn(names: FunctionNames): Problem[] {
  const { code, facts } = names;
  return [facts.name, facts.newName].flatMap((called) =>
    code.callCandidates(called).flatMap((candidate) => {
      const call = code.callAt(candidate);
      if (call?.name !== called || call.receiver !== null || call.arity === null) return [];
      if (names.local(call.node, call.arity) !== true) return [];
      const clash = clashAt(call.node, called, call.arity, names);
      return clash === null ? [] : [problemAt(code, call.callee, clash)];
    }),
  );
}
