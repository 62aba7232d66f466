/**
 * Turns any tree into one that the parser could have made, which is what the formatter takes.
 *
 *     {:f, [], [1, [a: "x"]]}   =>   f(1, a: "x")    with each literal wrapped and spelled
 *
 * Whatever needs no change comes back as the same object, and a parsed subtree is not even visited.
 */
import { node } from "../quoted/building/construct";
import { fold } from "../quoted/walking/fold";
import { Flag, type Node, type Quoted, isNode } from "../quoted/node";
import { planBlock, planClauses, asClause } from "./blocks";
import { planAccess, planAttribute, planCall, planLoneDot } from "./calls";
import { planList, planMap, planTuple } from "./containers";
import { normalizeAtom, normalizeNumber } from "./literals";
import { planBitstring, planOperator } from "./operators";
import type { NormalizeOptions, NormalizeStep, Task } from "./step";
import { asItIs, done, each, revise } from "./step";
import { isInterpolation, isWritableSigil, normalizeCharlist, normalizeString } from "./text";
import { planQuotedAtom, planQuotedCharlist, planQuotedString, planSigil } from "./text";
import { Atom, Bytes, Float, Pair } from "../quoted/values";

export type { NormalizeOptions };

function isBareValue(value: unknown): boolean {
  if (typeof value !== "object") return ["string", "number", "bigint"].includes(typeof value);
  return [Atom, Float, Bytes, Pair, Array].some((type) => value instanceof type);
}

function wrapped(quoted: Quoted): Node {
  const result = isNode(quoted) ? quoted : node("__block__", {}, [quoted]);
  if (result.kind === "string" && !isBareValue(result.args[0])) {
    throw new TypeError(`The tree holds ${String(result.args[0])}, which is not quoted code.`);
  }
  return result;
}

/** Whether a parsed node only makes sense in the place that it was parsed in. */
function isBoundToPlace({ kind, flags }: Node): boolean {
  return kind === "dot" || kind === "clause" || (flags & Flag.KeywordFormat) !== 0;
}

export function asExpression(quoted: Quoted, options: NormalizeOptions): NormalizeStep {
  const current = wrapped(quoted);
  if (current.source !== null && !isBoundToPlace(current)) return done(current);
  switch (current.kind) {
    case "variable":
    case "nullary":
    case "captureArgument":
      return done(current);
    case "atom":
      return done(normalizeAtom(current));
    case "integer":
    case "float":
      return done(normalizeNumber(current));
    case "string":
      return done(normalizeString(current));
    case "charlist":
      return done(normalizeCharlist(current));
    case "interpolatedString":
    case "bitstring":
      return isInterpolation(current) ? planQuotedString(current) : planBitstring(current);
    case "interpolatedCharlist":
      return planQuotedCharlist(current) ?? planCall(current, options);
    case "interpolatedAtom":
    case "remoteCall":
      return planQuotedAtom(current, false) ?? planCall(current, options);
    case "sigil":
      return isWritableSigil(current) ? planSigil(current) : planCall(current, options);
    case "list":
      return planList(current);
    case "tuple":
      return planTuple(current);
    case "map":
      return planMap(current);
    case "block":
      return planBlock(current);
    case "clauses":
      return planClauses(current);
    case "clause":
      return asExpression([current], options);
    case "fn":
      return [each(asClause, current.args), (clauses) => revise(current, clauses)];
    case "alias": {
      const tasks = current.args.map((segment): Task => [
        segment instanceof Atom ? asItIs : asExpression,
        segment,
      ]);
      return [tasks, (segments) => revise(current, segments)];
    }
    case "struct":
    case "capture":
      return [each(asExpression, current.args), (args) => revise(current, args)];
    case "unary":
    case "binary":
    case "steppedRange":
    case "guard":
      return planOperator(current);
    case "attribute":
      return planAttribute(current);
    case "access":
      return planAccess(current);
    case "dot":
      return planLoneDot(current, options);
    case "call":
    case "anonymousCall":
    case "nestedCall":
    case "multiAlias":
      return planCall(current, options);
  }
}

/** Wraps bare literals and supplies the metadata that printing needs. Doing it twice changes nothing. */
export function normalize(quoted: Quoted, options: NormalizeOptions = {}): Node {
  return fold<Task, Quoted>([asExpression, quoted], ([role, item]) => role(item, options)) as Node;
}
