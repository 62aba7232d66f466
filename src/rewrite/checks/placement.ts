/** Finds new code that cannot stand where it would land: in a guard, a pattern or a typespec. */
import { calleeName } from "../../names/call";
import { In, Role, type Site } from "../../names/site";
import { isCall } from "../../quoted/guards";
import { type Quoted, is, isNode } from "../../quoted/node";
import { childrenOf } from "../../quoted/walking/rebuild";
import { isSequence } from "../changes";
import type { CodeFile } from "../code-file";
import { type Verdict, verdictAt } from "./allowed-forms";
import { RESTRICTED, callOf, quotedBodyAround, sitesFrom } from "./new-sites";

const SEVERITY: readonly Verdict[] = ["allowed", "unknown", "refused"];

function kindOfCode(flags: number): string {
  if (flags & In.Typespec) return "a typespec";
  return flags & In.Guard ? "a guard" : "a pattern";
}

function labelOf(file: CodeFile, site: Site): string {
  const { node } = site;
  const call = callOf(file, { ...site, flags: 0 });
  if (call?.receiver) return `${call.module}.${call.name}/${call.arity}`;
  if (node.kind.startsWith("interpolated")) return "interpolation";
  if (node.kind === "sigil") return `this ~${node.form.slice("sigil_".length)}`;
  const name = calleeName(node) ?? (node.form === "__block__" ? null : node.form);
  return typeof name === "string" ? `\`${name}\`` : "the new code";
}

/** A bitstring's `size(n * 8)` is computed, even in a pattern. */
function isInSpecifier(site: Site | null): boolean {
  while (site && site.role !== Role.Specifier && site.flags & In.Pattern) site = site.parent;
  return site?.role === Role.Specifier;
}

/**
 * The worst that stands at the old place or around it. Code that compiles has a refused node only
 * where a macro gives it a meaning of its own, and an unknown one only if that is a macro or a type.
 */
function toleratedAt(file: CodeFile, old: Site): Verdict {
  const own = verdictAt(file, old);
  for (let above = old.parent; above && above.flags & RESTRICTED; above = above.parent)
    if (verdictAt(file, above) === "refused") return "refused";
  return own;
}

/** Why `sites`, which take the place of `old`, cannot stand there. */
export function misplacement(file: CodeFile, old: Site, sites: readonly Site[]): string | null {
  for (const site of sites) {
    const verdict = verdictAt(file, site);
    if (verdict === "allowed" || isInSpecifier(site)) continue;
    const { original } = site.node;
    const before = original && file.partOf(original) ? file.site(original) : old;
    const isSameKind = ((before.flags ^ site.flags) & RESTRICTED) === 0;
    const tolerated = isSameKind ? toleratedAt(file, before) : "allowed";
    if (SEVERITY.indexOf(verdict) <= SEVERITY.indexOf(tolerated)) continue;
    const verb = verdict === "refused" ? "is not" : "is not known to be";
    return `${labelOf(file, site)} ${verb} allowed in ${kindOfCode(site.flags)}`;
  }
  return null;
}

const TAKE_LITERALS = new Set(["alias", "import", "require"]);

/** Why `sites` cannot stand among the arguments of a directive, which are never run. */
export function callInDirective(file: CodeFile, old: Site, sites: readonly Site[]): string | null {
  let above = old.parent;
  while (above && /^(?:list|tuple|dot|multiAlias)$/.test(above.node.kind)) above = above.parent;
  const directive = above?.node;
  if (!is(directive, "call") || !TAKE_LITERALS.has(directive.form)) return null;
  const call = sites.find(({ node }) => is(node, "remoteCall"));
  return call ? `${labelOf(file, call)} is not allowed in \`${directive.form}\`` : null;
}

/** Why code that leaves a pattern cannot be an expression: it has a `_` or a pin. */
export function strandedPattern(file: CodeFile, sites: readonly Site[]): string | null {
  const isStranded = ({ node, flags, role, parent }: Site): boolean => {
    const isOnlyPattern = is(node, "variable") ? node.form === "_" : node.form === "^";
    if (!isOnlyPattern || role !== Role.Code || flags & RESTRICTED || !node.source) return false;
    // A macro that exfmt does not know may take a pattern.
    for (let above = parent; above && sites.includes(above); above = above.parent)
      if (is(above.node, "call") && callOf(file, above)?.module !== "Kernel") return false;
    return true;
  };
  return sites.some(isStranded) ? "a `_` or a `^` would end up outside its pattern" : null;
}

/** Why an `unquote_splicing` cannot go where `tree` has it. */
export function straySplice(tree: Quoted, parent: Quoted | null = null): string | null {
  if (isCall(tree, "unquote_splicing") && parent !== null && !isSequence(parent))
    return "`unquote_splicing` can only stand among arguments or elements";
  if (isNode(tree) && tree.source !== null) return null;
  for (const child of childrenOf(tree)) {
    const reason = straySplice(child, tree);
    if (reason !== null) return reason;
  }
  return null;
}

/** Why a `quote` that can be put in a guard today could not be afterwards. */
export function lostGuard(file: CodeFile, old: Site, sites: readonly Site[]): string | null {
  const body = quotedBodyAround(old);
  if (!body) return null;
  const isNoGuard = (site: Site): boolean =>
    (site.flags & In.Quote) !== 0 && verdictAt(file, { ...site, flags: In.Guard }) !== "allowed";
  const offender = sites.find(isNoGuard);
  if (!offender || isNoGuard(file.site(body))) return null;
  if (sitesFrom(body, file.site(body), () => false).some(isNoGuard)) return null;
  return `this \`quote\` may be used in a guard or a pattern, where ${labelOf(file, offender)} is not allowed`;
}
