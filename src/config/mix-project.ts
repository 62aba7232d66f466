/** The values in a `mix.exs`: those that `project/0` gives, or failing that, those written in it. */
import { dirname } from "node:path";
import { parseSource } from "../parser/parse";
import { UserError } from "../problems/problem";
import { unwrap } from "../quoted/equal";
import { type Quoted, is } from "../quoted/node";
import { Pair } from "../quoted/values";
import { ElixirSyntaxError } from "../tokenizer/error";
import { partsOf } from "./script/block";
import { hostIn } from "./script/evaluate";
import { Interpreter } from "./script/interpreter";
import { loadMixProject } from "./script/library/outside";
import { type List, ScriptError, type Value, field, isKeywordList } from "./script/values";
import { textOfSource } from "./sources";

export interface MixProject {
  /** The keyword list of `project/0`, if it can be evaluated. */
  readonly config: List | undefined;
  /** The value under a key of `config`, or else under the first such key in the file. */
  setting(key: string): Value | undefined;
  /** Every tuple in the file that can be evaluated where it stands, in whatever branch. */
  tuples(): Value[];
}

/** Gives `undefined` where a script's value is wrong or cannot be evaluated. */
export function tolerating<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if ([UserError, ScriptError, ElixirSyntaxError].some((kind) => error instanceof kind)) return;
    throw error;
  }
}

/** Gives `null` if there is no such file that parses. */
export function evaluateMixProject(path: string, sources: Set<string>): MixProject | null {
  const host = hostIn({ cwd: dirname(path), sources });
  const module = tolerating(() => loadMixProject(host));
  const result = tolerating(() => module?.functionNamed("project", 0)?.());
  const config = result !== undefined && isKeywordList(result) ? result : undefined;

  let parsed: Quoted[] | undefined;
  const written = (): Quoted[] | undefined =>
    (parsed ??= tolerating(() => {
      const text = textOfSource(path, sources);
      return text === "" ? undefined : partsOf(parseSource(text).quoted);
    }));
  if (!module && !written()) return null;

  const interpreter = new Interpreter(host, path, module ?? [...host.modules.values()].at(-1));
  const evaluate = (quoted: Quoted): Value | undefined =>
    tolerating(() => interpreter.evaluate(quoted, new Map()));
  return {
    config,
    setting(key) {
      if (config) return field(config, key);
      const pair = written()?.find(
        (part): part is Pair =>
          part instanceof Pair && is(part.left, "atom") && part.left.args[0].name === key,
      );
      return pair && evaluate(pair.right);
    },
    tuples: () =>
      (written() ?? []).flatMap((part) =>
        is(part, "tuple") ? [evaluate(unwrap(part)) ?? null] : [],
      ),
  };
}
