/** The parameters by which Credo's PipeChainStart lets a pipeline start with certain calls. */
import { type CodeFile, type CodemodOption, type Node, type OptionValues } from "exfmt";
import { type Quoted, atomName, is, keywordify, kindOf } from "exfmt";
import { listOption } from "../../support/options";

export const START_OPTIONS: Readonly<Record<string, CodemodOption>> = {
  excluded_functions: { description: "functions that may start a pipeline", default: "" },
  excluded_argument_types: {
    description: "types of first argument, such as `atom` or `keyword`, that are not piped",
    default: "",
  },
};

const TYPES_OF_KIND: Readonly<Record<string, readonly string[]>> = {
  string: ["binary"],
  interpolatedString: ["bitstring"],
  bitstring: ["bitstring"],
  charlist: ["list"],
  list: ["list"],
  integer: ["number"],
  float: ["number"],
  fn: ["fn"],
  capture: ["fn"],
  map: ["map"],
  tuple: ["tuple"],
};

/** Credo's names for the type of a literal. */
function typesOf(argument: Quoted): readonly string[] {
  const atom = atomName(argument);
  if (atom !== null) return atom === "true" || atom === "false" ? ["boolean"] : ["atom"];
  if (is(argument, "sigil"))
    return /_r$/i.test(argument.form) ? [argument.form, "regex"] : [argument.form];
  return keywordify(argument) ? ["keyword", "list"] : (TYPES_OF_KIND[kindOf(argument)] ?? []);
}

/** Whether the options let a pipeline start with this call or operator. */
export function isExcludedStart(file: CodeFile, start: Node, options: OptionValues): boolean {
  const types = listOption(options.excluded_argument_types);
  const name = typeof start.form === "string" ? start.form : file.textOf(start.form);
  const [first] = start.args as readonly Quoted[];
  return (
    listOption(options.excluded_functions).includes(name) ||
    typesOf(first).some((type) => types.includes(type))
  );
}
