import { type Quoted, Pair, atomName, build, defineCodemod, is, isBareList } from "exfmt";
import { isCall, isOperator } from "exfmt";
import { callsOf } from "../support/find";
import { fixOrReport } from "../support/fix";

/** The only item of a literal list, or of keywords with no brackets. */
function onlyItem(list: Quoted | undefined): Quoted | null {
  const items = is(list, "list") ? list.args[0] : list;
  if (!isBareList(items) || items.length !== 1) return null;
  return isOperator(items[0], "|") || isCall(items[0], "unquote_splicing") ? null : items[0];
}

function keyAndValue({ left, right }: Pair): Quoted[] {
  const name = atomName(left);
  return [name === null ? left : build.atom(name), right];
}

export default defineCodemod({
  name: "single-key",
  description: "Uses put and delete, rather than merge and drop, for one key",
  reason: "They say the same without a collection of one.",
  category: "Collections",
  groups: ["idioms"],
  safety: "review",
  caution: "Keyword.put puts its key first in the list, where Keyword.merge put it last.",
  words: [".merge", ".drop"],
  examples: [
    { before: "Map.merge(user, %{name: name})", after: "Map.put(user, :name, name)" },
    { before: "Keyword.merge(options, log: false)", after: "Keyword.put(options, :log, false)" },
    { before: "Map.drop(user, [:password])", after: "Map.delete(user, :password)" },
    { before: "Map.drop(user, [key | keys])", after: "Map.drop(user, [key | keys])" },
  ],
  run(file) {
    for (const module of ["Map", "Keyword"]) {
      for (const call of callsOf(file, `${module}.merge`)) {
        const [into, added] = call.args;
        const entry = onlyItem(
          module === "Keyword" ? added : is(added, "map") ? added.args : undefined,
        );
        if (call.arity !== 2 || !(entry instanceof Pair) || is(entry.left, "interpolatedAtom"))
          continue;
        const args = [into, ...keyAndValue(entry)];
        fixOrReport(file, call.node, () => file.retarget(call, `${module}.put`, args));
      }
      for (const call of callsOf(file, `${module}.drop`)) {
        const key = onlyItem(call.args[1]);
        if (call.arity !== 2 || key === null || key instanceof Pair) continue;
        fixOrReport(file, call.node, () =>
          file.retarget(call, `${module}.delete`, [call.args[0], key]),
        );
      }
    }
  },
});
