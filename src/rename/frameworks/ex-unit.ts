/** A test is named after its module, and ExUnit and the mocking libraries name functions by atoms. */
import { calleeName } from "../../names/call";
import { lastSegment } from "../../names/scope";
import { capturedName } from "../../names/site-rules";
import { type Quoted, is } from "../../quoted/node";
import { Pair } from "../../quoted/values";
import { childrenOf } from "../../quoted/walking/rebuild";
import { isOperator } from "../../quoted/guards";
import type { Rename } from "../module-names";
import { moduleThrough } from "../shapes";
import type { RenameSources } from "../sources";
import type { Framework } from "./framework";

/** Those of Mox, Mimic, Hammox and `:meck` take a module, a name and a function in its place. */
const STUBBERS = new Set(["expect", "stub", "deny", "patch"]);
/** Those of Mock take a module and such functions as keywords. */
const KEYWORD_STUBBERS = new Set(["with_mock", "with_mocks", "test_with_mock", "setup_with_mocks"]);

function arityOfFunction(quoted: Quoted | undefined): number | null {
  if (is(quoted, "capture")) return capturedName(quoted.args[0])?.arity ?? null;
  if (!is(quoted, "fn")) return null;
  const [head] = quoted.args[0].args;
  const [first] = head;
  return is(first, "guard") || isOperator(first, "when") ? first.args.length - 1 : head.length;
}

/** The rename of a module's test: `CartTest` beside it, or the only one of that name elsewhere. */
export function testsAlong(sources: RenameSources, [old, now]: Rename): Rename[] {
  const isDefined = (module: string): boolean => sources.ownSummary(module) !== null;
  const [last, newLast] = [old, now].map(lastSegment);
  const definers = (name: string): string[] => {
    const pattern = new RegExp(`^defmodule ((?:[\\w.]+\\.)?${name}) do`, "gm");
    const texts = [...sources.texts((text) => text.includes(`${name} do`))];
    return texts.flatMap(({ text }) => [...text.matchAll(pattern)].map(([, module]) => module));
  };
  let rename: Rename = [`${old}Test`, `${now}Test`];
  if (!isDefined(rename[0])) {
    const tests = definers(`${last}Test`);
    if (tests.length !== 1 || definers(last).length !== 1 || last === newLast) return [];
    rename = [tests[0], tests[0].replace(/\w+$/, `${newLast}Test`)];
  }
  return isDefined(rename[1]) ? [] : [rename];
}

export const exUnit: Framework = {
  verdictOnAtom({ atom, taker, before, after, isKey }, names) {
    const { code, facts } = names;
    const form = calleeName(taker ?? []) ?? "";
    if (!taker) return undefined;
    if (form === "setup" || form === "setup_all") {
      if (isKey) return undefined;
      return is(code.parent(atom), "tuple")
        ? names.hasArity(1) && names.namesOwner(before)
        : names.local(atom, 1);
    }
    if (KEYWORD_STUBBERS.has(form) && isKey) {
      const holder = code.parent(atom);
      const around = (is(holder, "list") ? code.parent(holder) : holder) ?? [];
      const items = childrenOf(around).flatMap((each) =>
        each instanceof Pair ? childrenOf(each) : [each],
      );
      if (!items.some((each) => names.namesOwner(each))) return false;
      const arity = arityOfFunction(after);
      return arity === null ? names.ofAnyArity() : names.hasArity(arity);
    }
    if (!STUBBERS.has(form) || code.parent(atom) !== taker || before === undefined)
      return undefined;
    const arity = arityOfFunction(taker.args.at(-1));
    if (arity !== null && !names.hasArity(arity)) return false;
    if (names.namesOwner(before)) return arity !== null || names.ofAnyArity();
    // A mock that Mox makes for a behaviour has no source.
    const module = moduleThrough(code, before);
    const mayBeMock = facts.isCallback && (module === null || !code.project.summaryOf(module));
    return mayBeMock ? "the mock may be of another behaviour" : undefined;
  },
};
