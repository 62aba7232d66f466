/** What the codemods of the group `deprecations` have in common. */
import { type Call, type CodeFile, type Codemod, type Node, type Quoted, type Target } from "exfmt";
import { build, defineCodemod, is, isCall } from "exfmt";
import { ancestorsOf, variableName } from "../support/shapes";

type Deprecation = Omit<Codemod, "safety" | "words"> &
  Partial<Pick<Codemod, "safety">> &
  Required<Pick<Codemod, "words">>;

export const CATEGORIES = {
  functions: "Deprecated functions",
  syntax: "Deprecated syntax",
  mix: "Deprecated configuration",
  reported: "Deprecated, and only reported",
};

export function deprecation({ groups = [], ...rest }: Deprecation): Codemod {
  return defineCodemod({
    safety: "safe",
    category: CATEGORIES.functions,
    ...rest,
    groups: ["deprecations", ...groups],
  });
}

/** `"warn"` for `"Logger.warn"`, `"uniq"` for `"Enum.uniq/2"`. */
export const bareName = (target: string): string => target.replace(/^.*\.|\/\d+$/g, "");

export const withoutArity = (target: string): string => target.replace(/\/\d+$/, "");

/**
 * The calls that surely reach one of `targets`, each written as for `file.calls`. It is for names
 * as common as `map`, where a report on each call that a `use` may have imported would be noise.
 */
export function sureCalls(file: CodeFile, targets: readonly string[]): Call[] {
  const names = new Set(targets.map(bareName));
  return file.calls().filter((call) => {
    const target = names.has(call.name) && `${call.module}.${call.name}`;
    return target && (targets.includes(target) || targets.includes(`${target}/${call.arity}`));
  });
}

/** Other modules have functions of these names, and `size(8)` is a bitstring's specifier too. */
const COMMON_NAMES = new Set(["map", "size", "to_string"]);

/** As `file.calls`, which reports the calls that are in doubt, unless the name is a common one. */
export function callsOf(file: CodeFile, target: string): Call[] {
  return COMMON_NAMES.has(bareName(target)) ? sureCalls(file, [target]) : file.calls(target);
}

/** Whether the project can have `replacement`, which came in `since`. If not, reports the place. */
export function isAvailable(
  file: CodeFile,
  place: Call | Target,
  replacement: string,
  since: string,
): boolean {
  if (file.supports(since)) return true;
  file.report(place, `${replacement} needs Elixir ${since}, and this must run on ${file.elixir}`);
  return false;
}

/**
 * The arguments to build a new call from: `&1` and so on for a capture. Where there are none to
 * see, as in `defdelegate`, it reports the call and gives `null`.
 */
export function argumentsOf(
  file: CodeFile,
  call: Call,
  replacement: string,
): readonly Quoted[] | null {
  if (call.args) return call.args;
  if (call.spelling === "capture")
    return Array.from({ length: call.arity ?? 0 }, (_, index) => build.capture(index + 1));
  file.report(call, `use ${replacement}; its arguments differ, and they are not written here`);
  return null;
}

/** Reports `node` if it is in a test's `quote`, where its very spelling may be what is tested. */
export function isTestData(file: CodeFile, node: Node, replacement: string): boolean {
  if (!file.context(node).inQuote) return false;
  const above = ancestorsOf(file, node);
  const outside = above.slice(above.findIndex((each) => isCall(each, "quote")));
  const owner = outside.find((each) => is(each, "call") && /^(test|def\w*)$/.test(each.form));
  if (owner?.form !== "test") return false;
  file.report(node, `use ${replacement}, unless the test is about the quoted form itself`);
  return true;
}

/** Whether writing `code` twice is as good as running it once. */
export function isRepeatable(code: Quoted): boolean {
  if (is(code, "attribute")) return is(code.args[0], "variable");
  return variableName(code) !== null || is(code, "integer") || is(code, "captureArgument");
}

/** `tree` in the place of `call`, as a capture if that was one. */
export function replaceCall(file: CodeFile, call: Call, tree: Quoted): void {
  file.replace(call, call.spelling === "capture" ? build.capture(tree) : tree);
}
