/** Finds the functions and callbacks that a module of the project declares. */
import type { Definition } from "../names/definitions";
import { nameIn } from "../names/known-summaries";
import { lastSegment } from "../names/scope";
import { specHead } from "../names/shapes";
import { closest } from "../problems/closest";
import type { Code } from "../rewrite/code";
import type { FunctionRequest } from "./function-names";
import { attributeValues } from "./shapes";
import type { RenameSources } from "./sources";
import { wholeName } from "./survey";

/** A clause or a `@callback` of the module. */
export interface Declaration extends Pick<Definition, "head" | "name" | "arities" | "isPrivate"> {
  readonly code: Code;
  readonly isCallback: boolean;
}

/** A test for the texts that may define or declare a function of one of these names. */
export function declaring(...names: string[]): (text: string) => boolean {
  const pattern = new RegExp(
    `\\b(?:def\\w*|\\w*callback)[\\s(]+(?:${names.map(wholeName).join("|")})`,
  );
  return (text) => names.some((name) => text.includes(name)) && pattern.test(text);
}

function declarationsOf(module: string, code: Code): Declaration[] {
  const callbacks = attributeValues(code, "callback", "macrocallback")
    .flatMap((value) => specHead(value) ?? [])
    .map(({ head, name, arity }) => ({ head, name, arities: [arity], isPrivate: false }));
  return [
    ...code.definitions().map((each) => ({ ...each, code, isCallback: false })),
    ...callbacks.map((each) => ({ ...each, code, isCallback: true })),
  ].filter(({ head }) => code.scope(head).module === module);
}

/** All that the module declares under the old name and the new. */
export function declarationsFor(sources: RenameSources, request: FunctionRequest): Declaration[] {
  const { module, name, newName } = request;
  const last = lastSegment(module);
  const declares = declaring(name, newName);
  const definer = new RegExp(`\\bdef(?:module|protocol|impl)\\b.*\\b${last}\\b`);
  const mayBeHome = (text: string): boolean =>
    text.includes(last) && declares(text) && definer.test(text);
  return [...sources.codes(mayBeHome)]
    .flatMap((code) => declarationsOf(module, code))
    .filter((each) => each.name === name || each.name === newName);
}

/** The function of the module whose name is nearest to one that it does not have. */
export function nearestFunction(
  sources: RenameSources,
  { module, name, arity }: FunctionRequest,
): string | undefined {
  const code = sources.codeAt(sources.ownSummary(module)?.path ?? "");
  const signatures = (code ? declarationsOf(module, code) : []).flatMap((each) =>
    each.arities.map((n) => `${each.name}/${n}`),
  );
  const nearest = closest(name, signatures.map(nameIn));
  const candidates = signatures.filter((each) => nameIn(each) === nearest);
  return candidates.find((each) => each === `${nearest}/${arity}`) ?? candidates[0];
}
