import {
  type CodeFile,
  type Node,
  type Quoted,
  defineCodemod,
  is,
  isCall,
  moduleName,
} from "exfmt";
import { update } from "exfmt";
import { localCalls } from "../support/find";
import { fixOrReport } from "../support/fix";
import { lastOf } from "./support/aliases";
import { bodiesWith, hasBlankLine, statementNodes, textBetween } from "./support/directives";
import { applyReordering, reorder } from "./support/reorder";

/** The name that an `alias` is sorted by, which with braces is that of the first member. */
function sortName(statement: Node): string | null {
  if (!isCall(statement, "alias")) return null;
  const [named, ...options] = statement.args;
  if (!is(named, "multiAlias")) return is(named, "alias") ? moduleName(named) : null;
  if (options.length > 0 || named.args.length === 0) return null;
  return `${moduleName(named.form.args[0])}.${moduleName(named.args[0])}`;
}

/** The runs of aliases that have neither a blank line nor a comment's line between them. */
function groupsIn(file: CodeFile, body: Node): Node[][] {
  const groups: Node[][] = [];
  let previous: Node | null = null;
  for (const statement of statementNodes(body)) {
    const isAlias = sortName(statement) !== null;
    if (isAlias && previous && !/\n.*\n/s.test(textBetween(file, previous, statement)))
      groups[groups.length - 1].push(statement);
    else if (isAlias) groups.push([statement]);
    previous = isAlias ? statement : null;
  }
  return groups;
}

function sortGroup(
  file: CodeFile,
  body: Node,
  group: readonly Node[],
  keyOf: (name: string) => string,
): void {
  const keys = new Map(group.map((alias) => [alias, keyOf(sortName(alias) as string)]));
  const isAfter = (earlier: Node, later: Node | undefined): boolean =>
    keys.has(earlier) &&
    later !== undefined &&
    keys.has(later) &&
    (keys.get(earlier) as string) > (keys.get(later) as string);
  // Credo reports the first alias that should come after its neighbour.
  const first = group.find((alias, at) => isAfter(alias, group[at + 1]));
  if (!first) return;
  const sorted = reorder(file, body, (alias, earlier) =>
    isAfter(earlier, alias) ? "above" : "below",
  );
  if (sorted.moved.length === 0) return;
  const statements = statementNodes(body);
  const previous = statements[statements.indexOf(group[0]) - 1];
  const blankAbove = previous !== undefined && hasBlankLine(file, previous, group[0]);
  applyReordering(file, body, sorted, first, (order) => {
    const top = order.find((statement) => keys.has(statement));
    return order.map((tree) =>
      keys.has(tree) ? { tree, blankAbove: tree === top && blankAbove } : { tree },
    );
  });
}

function sortBraces(file: CodeFile, keyOf: (name: string) => string): void {
  for (const { args } of localCalls(file, "alias")) {
    const [braces] = args;
    if (!is(braces, "multiAlias")) continue;
    const key = (member: Quoted): string => keyOf(moduleName(member) ?? "");
    const members = braces.args.toSorted(
      (a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)),
    );
    if (members.every((member, at) => member === braces.args[at])) continue;
    const shorts = new Set(members.map((member) => lastOf(moduleName(member) ?? "")));
    fixOrReport(
      file,
      braces,
      shorts.size < members.length
        ? "two of its modules have the same last name, and the later one wins"
        : () => file.replace(braces, update(braces, { args: members })),
    );
  }
}

export default defineCodemod({
  name: "alias-order",
  description: "Sorts each run of aliases, and the modules in an alias's braces",
  reason:
    "Sorted aliases are quick to scan. A blank line or a comment starts a new run. An alias that " +
    "moves above one that it builds on is written in full.",
  check: "Credo.Check.Readability.AliasOrder",
  category: "Directives",
  groups: ["credo"],
  safety: "safe",
  options: {
    sort_method: {
      description: "`ascii` puts capital letters before small ones",
      choices: ["alpha", "ascii"],
      default: "alpha",
    },
  },
  words: ["alias"],
  examples: [
    {
      before: "alias Shop.{Item, Cart}\nalias Bank.Account\n\nalias Audit.Log",
      after: "alias Bank.Account\nalias Shop.{Cart, Item}\n\nalias Audit.Log",
    },
    {
      before: "alias Shop.Cart\nalias Cart.Item\n{Cart, Item}",
      after: "alias Shop.Cart\nalias Shop.Cart.Item\n{Cart, Item}",
    },
    {
      before: "alias Cart.Item\nalias Bank.Cart",
      after: "alias Cart.Item\nalias Bank.Cart",
      reports: 1,
    },
  ],
  run(file, { sort_method: method }) {
    const keyOf = (name: string): string => (method === "ascii" ? name : name.toLowerCase());
    sortBraces(file, keyOf);
    for (const body of bodiesWith(file, "alias")) {
      for (const group of groupsIn(file, body)) sortGroup(file, body, group, keyOf);
    }
  },
});
