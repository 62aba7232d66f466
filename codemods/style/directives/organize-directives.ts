import { type Arranged, type CodeFile, type Node, defineCodemod, equal, is, isCall } from "exfmt";
import { aliasesOf, headOf, referencesTo } from "./support/aliases";
import {
  DIRECTIVE_KINDS,
  bodiesWith,
  directiveKind,
  isMultiline,
  modules,
} from "./support/directives";
import { hasBlankLine, sortKey, statementNodes, textBetween } from "./support/directives";
import { MOVED_DIRECTIVE_CAUTION, type Placement, applyReordering } from "./support/reorder";
import { reorder, spaced } from "./support/reorder";
import { isInPlainModule } from "./support/styler-reach";

const SORTED = new Set<string | null>(["behaviour", "import", "alias", "require"]);

function rankOf(statement: Node): number {
  const kind = directiveKind(statement);
  return kind === null ? DIRECTIVE_KINDS.length : DIRECTIVE_KINDS.indexOf(kind);
}

const placement: Placement = (directive, earlier) => {
  const distance = rankOf(earlier) - rankOf(directive);
  const isSorted = distance === 0 && SORTED.has(directiveKind(directive));
  return distance > 0 || (isSorted && sortKey(earlier) > sortKey(directive)) ? "above" : "below";
};

/** Whether a directive does nothing: it repeats the one before it, or it is `alias Shop`. */
function isNeedless(file: CodeFile, directive: Node, previous: Node | undefined): boolean {
  if (!SORTED.has(directiveKind(directive)) || file.isExempt(directive)) return false;
  // A second `alias Shop.Shop` builds on the first, so it is no repeat.
  const buildsOnItself = (): boolean =>
    aliasesOf(file, directive).some(
      ({ short }) => referencesTo(file, [directive], short).length > 0,
    );
  if (previous && equal(previous, directive)) return !buildsOnItself();
  const [name] = isCall(directive, "alias", 1) ? directive.args : [];
  if (!is(name, "alias") || name.args.length > 1) return false;
  return !file.context(name).inQuote && file.moduleOf(name) === headOf(name);
}

/** Whether two old neighbours need a blank line between them, or need theirs taken away. */
function blankBetween(file: CodeFile, earlier: Node, later: Node): boolean | undefined {
  const kind = directiveKind(earlier);
  if (kind === null || kind === "shortdoc" || kind === "moduledoc") return undefined;
  const between = textBetween(file, earlier, later);
  // A comment's line parts them as it is, and the formatter sets a long directive apart.
  if (between.includes("#") || !between.includes("\n")) return undefined;
  const hasBlank = hasBlankLine(file, earlier, later);
  if (kind !== directiveKind(later)) return hasBlank ? undefined : true;
  return hasBlank && !isMultiline(file, earlier) && !isMultiline(file, later) ? false : undefined;
}

function arranged(file: CodeFile, body: Node, order: readonly Node[]): Arranged[] {
  return spaced(file, body, order).map((item, at) =>
    at === 0 || item.blankAbove !== undefined
      ? item
      : { ...item, blankAbove: blankBetween(file, order[at - 1], order[at]) },
  );
}

export default defineCodemod({
  name: "organize-directives",
  description: "Gathers directives at the top of their block, by kind and sorted",
  reason:
    "The order is @shortdoc, @moduledoc, @behaviour, use, import, alias and require, with a blank " +
    "line after each kind. A directive that does nothing is dropped.",
  category: "Directives",
  groups: ["idioms"],
  safety: "review",
  caution: MOVED_DIRECTIVE_CAUTION,
  words: DIRECTIVE_KINDS,
  examples: [
    {
      before: "require Logger\nalias Shop.Item\n# For totals.\nalias Shop.Cart\nrun(Cart, Item)",
      after: "# For totals.\nalias Shop.Cart\nalias Shop.Item\n\nrequire Logger\n\nrun(Cart, Item)",
    },
    { before: "alias Shop.Cart\nimport Cart\ntotal()", after: "import Shop.Cart\n\ntotal()" },
  ],
  run(file) {
    const moduleBodies = modules(file).flatMap(({ node, body }) => (node.meta.do ? [body] : []));
    const others = bodiesWith(file, "use", "import", "alias", "require");
    for (const body of new Set([...moduleBodies, ...others])) {
      if (isInPlainModule(file, body)) continue;
      const sorted = reorder(file, body, placement);
      const old = statementNodes(body);
      const needless = sorted.order.filter(
        (each, at, all) => all.length > 1 && isNeedless(file, each, all[at - 1]),
      );
      const badlySpaced = old.find(
        (each, at) => at > 0 && blankBetween(file, old[at - 1], each) !== undefined,
      );
      const focus = sorted.moved[0] ?? needless[0] ?? badlySpaced;
      if (!focus) continue;
      const order = sorted.order.filter((each) => !needless.includes(each));
      applyReordering(file, body, { ...sorted, order }, focus, (kept) =>
        arranged(file, body, kept),
      );
    }
  },
});
