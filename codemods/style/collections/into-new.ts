import { type CodeFile, type Quoted, defineCodemod, is } from "exfmt";
import { asCallOf, callsOf } from "../support/find";
import { fixOrReport } from "../support/fix";

/** The function that makes what `collectable` is an empty one of. */
function makerOf(file: CodeFile, collectable: Quoted, hasMapper: boolean): string | undefined {
  if (is(collectable, "map") && collectable.args.length === 0) return "Map.new";
  if (is(collectable, "list") && collectable.args[0].length === 0)
    return hasMapper ? "Enum.map" : "Enum.to_list";
  // Keyword.new/1 is not among them, as it drops keys that come twice and Enum.into/2 does not.
  return ["Map.new", "MapSet.new"].find(
    (maker) => asCallOf(file, collectable, maker)?.args.length === 0,
  );
}

export default defineCodemod({
  name: "into-new",
  description: "Turns Enum.into an empty map, set or list into Map.new and its kin",
  reason: "The function then names what it makes.",
  category: "Collections",
  groups: ["idioms"],
  safety: "review",
  caution: "An element that is not a pair may raise another error, and only after all are mapped.",
  words: [".into"],
  examples: [
    { before: "Enum.into(users, %{}, &{&1.id, &1})", after: "Map.new(users, &{&1.id, &1})" },
    { before: "a |> b() |> Enum.into(MapSet.new())", after: "a |> b() |> MapSet.new()" },
    { before: "Enum.into(set, [])", after: "Enum.to_list(set)" },
  ],
  run(file) {
    for (const call of callsOf(file, "Enum.into")) {
      const [source, collectable, ...mapper] = call.args;
      const maker = collectable && makerOf(file, collectable, mapper.length > 0);
      if (maker)
        fixOrReport(file, call.node, () => file.retarget(call, maker, [source, ...mapper]));
    }
  },
});
