/** Writes a module's name by an alias that is there already. */
import { type AliasNode, type CodeFile, type Node, build, is, isCall } from "exfmt";
import { ancestorsOf, contains, section } from "../../../support/shapes";
import { hasBlock } from "../../support/blocks";
import { localCalls } from "../../support/find";
import { fixOrReport } from "../../support/fix";
import { aliasesOf, headOf, leftUnusedBy } from "./aliases";
import { directiveKind } from "./directives";

export const SHORT_NAME_CAUTION =
  "A macro that reads how a name is spelled, rather than which module it is, now sees the short one.";

/** Whether a name is one that a definition gives, or is in a directive that stands above aliases. */
export function mustBeSpelledOut(file: CodeFile, name: AliasNode): boolean {
  const ancestors = ancestorsOf(file, name);
  const [owner] = ancestors;
  if (is(owner, "multiAlias")) return true;
  if (is(owner, "call") && /^(def|embeds_)/.test(owner.form) && owner.args.includes(name))
    return owner.form.startsWith("def") || hasBlock(owner);
  if (isCall(owner, "defimpl") && section(owner.args, "do") !== name) return true;
  return ancestors.some((above) => ![null, "require"].includes(directiveKind(above)));
}

/** Whether a directive inside `body` makes `short` stand for another module than `module`. */
export function isAliasedOtherwise(
  file: CodeFile,
  body: Node,
  short: string,
  module: string | null,
): boolean {
  return localCalls(file, "alias", "require").some((directive) =>
    aliasesOf(file, directive).some(
      (alias) =>
        alias.short === short &&
        contains(body, directive) &&
        file.moduleOf(alias.target) !== module,
    ),
  );
}

/** Writes names of one module as `short`, and drops the aliases that this leaves unused. */
export function shorten(file: CodeFile, names: readonly AliasNode[], short: string): void {
  const unused = leftUnusedBy(file, names);
  // Another codemod may move the rival alias in the same pass, above a name that is short by then.
  const hasRival = isAliasedOtherwise(file, file.tree, short, file.moduleOf(names[0]));
  if (hasRival || !unused) {
    const reason = hasRival
      ? `this file has ${short} stand for two modules`
      : `the alias ${headOf(names[0])} may then be unused`;
    return names.forEach((name) => file.report(name, reason));
  }
  fixOrReport(file, names[0], () => {
    for (const name of names) file.replace(name, build.alias(short));
    for (const directive of unused) file.remove(directive);
  });
}
