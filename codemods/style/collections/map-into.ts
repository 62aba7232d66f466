import { defineCodemod } from "exfmt";
import { MAP_INTO, fuse } from "./support/fusions";

export default defineCodemod({
  name: "map-into",
  description: "Merges Enum.map and Enum.into into Enum.into/3",
  reason: "It goes through the collection once, and builds no list in between.",
  check: "Credo.Check.Refactor.MapInto",
  category: "Collections",
  groups: ["credo"],
  safety: "review",
  caution: "The collectable is now made first, and gets each element before the next is mapped.",
  words: [".into"],
  examples: [
    {
      before: "users |> Enum.map(&entry/1) |> Enum.into(known) |> show()",
      after: "users |> Enum.into(known, &entry/1) |> show()",
    },
  ],
  run: (file) => fuse(file, MAP_INTO, "anywhere"),
});
