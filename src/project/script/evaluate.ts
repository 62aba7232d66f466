/** Evaluates a configuration file without running it. */
import { type Quoted, is } from "../../quoted/node";
import { parseSource } from "../../syntax/parse";
import { Refusal, toProblem } from "../problem";
import { readSource } from "../read";
import { literalValue } from "./literals";
import type { Value } from "./values";

export interface Surroundings {
  /** Where `mix` would have been started: relative paths begin here. */
  readonly cwd: string;
  /** Gains each file that is read. */
  readonly sources: Set<string>;
}

/** Throws `Refusal`, placed in the file. */
export function evaluateFile(path: string, surroundings: Surroundings): Value {
  surroundings.sources.add(path);
  let text = "";
  try {
    text = readSource({ path }).text;
    const value = literalValue(parseSource(text).quoted);
    if (value === undefined) throw new Refusal("exfmt evaluates only literals");
    return value;
  } catch (error) {
    const { message, ...where } = toProblem(error, path, text);
    throw new Refusal(message, where);
  }
}

/** The value of one expression of the file at `path`, or `undefined` if it cannot be known. */
export function evaluateExpression(
  quoted: Quoted,
  _path: string,
  attributes: ReadonlyMap<string, Quoted>,
): Value | undefined {
  const name = is(quoted, "attribute") ? quoted.args[0] : null;
  return literalValue((is(name, "variable") && attributes.get(name.form)) || quoted);
}
