/** Reads an `alias`, a `require`, an `import` or a `use` into the steps that it takes. */
import { atomName } from "../quoted/guards";
import { type CallNode, type Quoted, is } from "../quoted/node";
import { Atom } from "../quoted/values";
import { childrenOf } from "../quoted/walking/rebuild";
import { signatureSet } from "./known-summaries";
import type { QuoteStep } from "./project-view";
import { type Scope, lastSegment, resolveModule } from "./scope";
import { asPair, entrySignature, findOption, listElements } from "./shapes";

export const DIRECTIVES: ReadonlySet<string> = new Set(["alias", "require", "import", "use"]);

/** What each option of `use Bitwise` leaves out. The first that is set wins. */
const BITWISE_OPTIONS = [
  ["only_operators", "band/2 bnot/1 bor/2 bsl/2 bsr/2 bxor/2"],
  ["skip_operators", "&&&/2 <<</2 >>>/2 ^^^/2 |||/2 ~~~/1"],
];

/** `"A.B"` for that alias, whatever `A` stands for. */
export function writtenName(alias: Quoted): string | null {
  const isPlain = is(alias, "alias") && alias.args.every((segment) => segment instanceof Atom);
  return isPlain ? alias.args.map((segment) => (segment as Atom).name).join(".") : null;
}

/** The module that `member` names in `base.{member}`. */
export function memberModule(base: Quoted, member: Quoted, scope: Scope): string | null {
  const prefix = resolveModule(base, scope);
  const suffix = writtenName(member);
  return prefix === null || suffix === null ? null : `${prefix}.${suffix}`;
}

/** The atom by which a macro picks its code: `html` in `:html`, `{:html, opts}` or `html: opts`. */
export function choiceIn(argument: Quoted | undefined): string | null {
  if (argument === undefined) return null;
  return atomName(asPair(listElements(argument)?.[0] ?? argument)?.left ?? argument);
}

export function modulesAmong(args: readonly Quoted[], scope: Scope): string[] {
  return args.flatMap((each) =>
    is(each, "alias") ? (resolveModule(each, scope) ?? []) : modulesAmong(childrenOf(each), scope),
  );
}

/** `undefined` if there is no such option or it is `:functions` or the like; `null` if computed. */
function listedUnder(node: CallNode, key: string): Set<string> | null | undefined {
  const option = findOption(node.args.slice(1), key);
  if (!option || is(option.right, "atom")) return undefined;
  const signatures = listElements(option.right)?.map(entrySignature);
  return signatures?.every((signature) => signature !== null) ? new Set(signatures) : null;
}

function aliasSteps(node: CallNode, module: string | null, written: Quoted): QuoteStep[] {
  const as = findOption(node.args.slice(1), "as");
  if (!as && (node.form === "require" || module?.startsWith(":"))) return [];
  const last = is(written, "alias") ? (written.args.at(-1) as Atom).name : null;
  const short = as ? writtenName(as.right) : module === null ? last : lastSegment(module);
  return short === null ? [] : [{ kind: "alias", short, module }];
}

function importStep(node: CallNode, module: string | null): QuoteStep {
  const only = listedUnder(node, "only");
  const except = listedUnder(node, "except");
  return module === null || only === null || except === null
    ? { kind: "unreadable" }
    : { kind: "import", module, only: only ?? null, except: except ?? null };
}

function useStep({ args }: CallNode, module: string | null, scope: Scope): QuoteStep {
  if (module === null) return { kind: "unreadable" };
  if (module === "Bitwise") {
    const isSet = (key: string): boolean => atomName(findOption(args, key)?.right) === "true";
    const skipped = BITWISE_OPTIONS.find(([key]) => isSet(key))?.[1];
    return { kind: "import", module, only: null, except: skipped ? signatureSet(skipped) : null };
  }
  const given = modulesAmong(args.slice(1), scope);
  const isPassedOn = is(args[1], "call") && args[1].form === "unquote";
  const choice = isPassedOn ? true : choiceIn(args[1]);
  return { kind: "expand", module, name: "__using__", choice, given };
}

export function directiveSteps(node: CallNode, scope: Scope): QuoteStep[] {
  const [target] = node.args;
  return (is(target, "multiAlias") ? target.args : [target]).flatMap((written) => {
    const module = is(target, "multiAlias")
      ? memberModule(target.form.args[0], written, scope)
      : resolveModule(written, scope);
    if (node.form === "alias") return aliasSteps(node, module, written);
    if (node.form === "import") return [importStep(node, module)];
    const required: QuoteStep[] = module === null ? [] : [{ kind: "require", module }];
    return node.form === "use"
      ? [...required, useStep(node, module, scope)]
      : [...required, ...aliasSteps(node, module, written)];
  });
}
