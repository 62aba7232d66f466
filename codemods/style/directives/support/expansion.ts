/** Writes out a directive that names several modules in braces. */
import { type CallNode, type CodeFile, type MultiAliasNode, type Quoted, is, node } from "exfmt";
import { Atom, build, update } from "exfmt";
import { bodyAround } from "../../support/bodies";
import { localCalls } from "../../support/find";
import { type Fix, fixOrReport } from "../../support/fix";

function fixFor(file: CodeFile, directive: CallNode, braces: MultiAliasNode): Fix {
  const [base] = braces.form.args;
  const prefix: readonly Quoted[] = is(base, "alias") ? base.args : [base];
  const members = braces.args.filter((member) => is(member, "alias"));
  if (members.length < braces.args.length || is(base, "atom"))
    return "its braces hold more than names";
  if (!bodyAround(file, directive)) return "it is not a statement of its own";
  // `alias Shop.{Shop, Cart}` gives `Shop` another meaning, so that line has to come last.
  const shadows = ({ args }: (typeof members)[number]): boolean =>
    directive.form === "alias" &&
    prefix[0] instanceof Atom &&
    (args.at(-1) as Atom).name === prefix[0].name;
  const ordered = [...members.filter((member) => !shadows(member)), ...members.filter(shadows)];
  const meta = directive.meta.closing ? { closing: {} } : {};
  const lines = ordered.map((member) =>
    node(directive.form, meta, [update(member, { args: [...prefix, ...member.args] })]),
  );
  return () => file.replace(directive, build.block(lines));
}

/** Expands the directives of these kinds whose number of members passes `isWanted`. */
export function expandBraces(
  file: CodeFile,
  kinds: readonly string[],
  isWanted: (members: number) => boolean,
): void {
  for (const directive of localCalls(file, ...kinds)) {
    const [braces, ...options] = directive.args;
    if (is(braces, "multiAlias") && options.length === 0 && isWanted(braces.args.length))
      fixOrReport(file, directive, fixFor(file, directive, braces));
  }
}
