import { defineCodemod } from "exfmt";
import { MAP_JOIN, fuse } from "./support/fusions";

export default defineCodemod({
  name: "map-join",
  description: "Merges Enum.map and Enum.join into Enum.map_join",
  reason: "It goes through the collection once, and builds no list in between.",
  check: "Credo.Check.Refactor.MapJoin",
  category: "Collections",
  groups: ["credo"],
  safety: "review",
  caution:
    "Each element now becomes a string before the next is mapped, so an error comes earlier.",
  words: [".join"],
  examples: [
    {
      before: 'tags |> Enum.map(&label/1) |> Enum.join(", ") |> show()',
      after: 'tags |> Enum.map_join(", ", &label/1) |> show()',
    },
    { before: 'Enum.join(Enum.map(tags, label), " ")', after: 'Enum.map_join(tags, " ", label)' },
  ],
  run: (file) => fuse(file, MAP_JOIN, "anywhere"),
});
