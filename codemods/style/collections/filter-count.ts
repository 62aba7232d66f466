import { defineCodemod } from "exfmt";
import { FILTER_COUNT, fuse } from "./support/fusions";

export default defineCodemod({
  name: "filter-count",
  description: "Merges Enum.filter and Enum.count into Enum.count/2",
  reason: "It goes through the collection once, and builds no list in between.",
  check: "Credo.Check.Refactor.FilterCount",
  category: "Collections",
  groups: ["credo"],
  safety: "safe",
  words: [".count"],
  examples: [
    { before: "Enum.count(Enum.filter(users, &admin?/1))", after: "Enum.count(users, &admin?/1)" },
    {
      before: "users |> Enum.filter(& &1.active) |> Enum.count(&admin?/1)",
      after: "users |> Enum.filter(& &1.active) |> Enum.count(&admin?/1)",
    },
  ],
  run: (file) => fuse(file, FILTER_COUNT, "anywhere"),
});
