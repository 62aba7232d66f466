/** Tells when an expression is certainly one of the structs that have a `compare/2`. */
import { type CodeFile, type Node, type Quoted, is, isNode, isOperator } from "exfmt";
import { ancestorsOf, contains, nodesIn, section, variableName } from "./shapes";

const SIGILS = new Map([
  ["sigil_D", "Date"],
  ["sigil_N", "NaiveDateTime"],
  ["sigil_T", "Time"],
  ["sigil_U", "DateTime"],
]);

/** For each struct, the functions of its own module that give one, and never a tuple. */
const CONSTRUCTORS = new Map(
  Object.entries({
    Date:
      "add beginning_of_month beginning_of_week convert! end_of_month end_of_week from_erl! " +
      "from_gregorian_days from_iso8601! new! shift utc_today",
    DateTime:
      "add convert! from_gregorian_seconds from_naive! from_unix! new! now! shift shift_zone! " +
      "truncate utc_now",
    Decimal: "abs add div from_float max min mult negate new normalize round sub",
    NaiveDateTime:
      "add beginning_of_day convert! end_of_day from_erl! from_gregorian_seconds from_iso8601! " +
      "local_now new! shift truncate utc_now",
    Time: "add convert! from_erl! from_iso8601! from_seconds_after_midnight new! shift truncate utc_now",
    Version: "parse!",
  }).map(([module, names]) => [module, new Set(names.split(" "))]),
);

const CONVERSIONS = new Map([
  ["DateTime.to_date", "Date"],
  ["DateTime.to_naive", "NaiveDateTime"],
  ["DateTime.to_time", "Time"],
  ["NaiveDateTime.to_date", "Date"],
  ["NaiveDateTime.to_time", "Time"],
]);

export const STRUCTS: readonly string[] = [...CONSTRUCTORS.keys()];

/** The `=`, `<-`, clause or definition's head whose pattern has `variable` in it. */
function binderOf(file: CodeFile, variable: Node): Node | undefined {
  return ancestorsOf(file, variable).find(
    (above) => above.kind === "clause" || (!file.context(above).inPattern && above.form !== "when"),
  );
}

/** Whether what `binder` binds is in scope at `use`: surely, perhaps or not. */
function reach(file: CodeFile, binder: Node, use: Node): boolean | "perhaps" {
  if (binder.kind === "clause") return contains(binder, use);
  const isMatch = isOperator(binder, "=") || isOperator(binder, "<-");
  if (isMatch && contains(binder, use)) return false;
  const above = ancestorsOf(file, binder);
  const owner = above.find((node) => node.form !== "when");
  if (is(owner, "call") && /^(with|for|def\w*)$/.test(owner.form)) {
    // `else` and `rescue` do not see what `do` does.
    const seen = [owner.args.slice(0, -1), section(owner.args, "do") ?? []];
    return nodesIn(seen).includes(use);
  }
  if (isMatch && is(owner, "block")) return contains(owner, use);
  const limit = above.find((node) => node.kind === "clause" || /^def/.test(String(node.form)));
  return (!limit || contains(limit, use)) && "perhaps";
}

/** The place that binds the variable at `use`, if there is no doubt about it. */
function bindingOf(file: CodeFile, use: Node): Node | null {
  const namesakes = file.nodes("variable").filter(({ form }) => form === use.form);
  const earlier = namesakes.filter(
    ({ range }) => (range?.start.offset ?? 0) < (use.range?.start.offset ?? 0),
  );
  for (const variable of earlier.reverse()) {
    if (!file.context(variable).inPattern || file.parent(variable)?.form === "^") continue;
    const binder = binderOf(file, variable);
    const reaches = binder ? reach(file, binder, use) : false;
    if (reaches) return reaches === true ? variable : null;
  }
  return null;
}

function structOfVariable(file: CodeFile, use: Node): string | null {
  const variable = bindingOf(file, use);
  const match = variable && file.parent(variable);
  if (!isOperator(match, "=")) return null;
  const other = match.args[match.args[0] === variable ? 1 : 0];
  const isPattern = isNode(other) && file.context(other).inPattern;
  return isPattern && !is(other, "struct") ? null : structOf(file, other);
}

function structOfAttribute(file: CodeFile, use: Node, name: string): string | null {
  const { module } = file.scope(use);
  const values = file
    .nodes("attribute")
    .filter((each) => file.scope(each).module === module)
    .flatMap(({ args: [named] }) => (is(named, "call") && named.form === name ? named.args : []));
  const isPlain = values.length === 1 && !is(values[0], "attribute");
  return isPlain ? structOf(file, values[0]) : null;
}

/** The module of the struct that `code` gives, if it is one of `STRUCTS` beyond doubt. */
export function structOf(file: CodeFile, code: Quoted): string | null {
  if (!isNode(code)) return null;
  if (variableName(code) !== null) return structOfVariable(file, code);
  if (code.kind === "attribute") {
    const name = variableName(code.args[0]);
    return name === null ? null : structOfAttribute(file, code, name);
  }
  if (code.kind === "struct") {
    const module = isNode(code.args[0]) ? file.moduleOf(code.args[0]) : null;
    return STRUCTS.find((each) => each === module) ?? null;
  }
  if (isOperator(code, "=") && is(code.args[0], "struct")) return structOf(file, code.args[0]);
  const call = file.callAt(code);
  if (!call?.args || call.module === null) return null;
  if (call.module === "Kernel") return SIGILS.get(call.name) ?? null;
  if (CONSTRUCTORS.get(call.module)?.has(call.name)) return call.module;
  return CONVERSIONS.get(`${call.module}.${call.name}`) ?? null;
}
