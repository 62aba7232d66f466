import { defineCodemod } from "exfmt";
import { MERGED_FILTER_CAUTION, mergeFilters } from "./support/predicates";

export default defineCodemod({
  name: "filter-filter",
  description: "Merges two Enum.filter calls in a row",
  reason:
    "It goes through the collection once. Each test must be a variable, a capture, or an `fn` of one plain expression.",
  check: "Credo.Check.Refactor.FilterFilter",
  category: "Collections",
  groups: ["credo"],
  safety: "review",
  caution: MERGED_FILTER_CAUTION,
  words: [".filter"],
  examples: [
    {
      before: "users |> Enum.filter(& &1.active) |> Enum.filter(fn user -> user.age > 17 end)",
      after: "users |> Enum.filter(fn user -> user.active && user.age > 17 end)",
    },
    {
      before: "rows |> Enum.filter(fn {a, _} -> a end) |> Enum.filter(&valid?/1)",
      after: "rows |> Enum.filter(fn {a, _} -> a end) |> Enum.filter(&valid?/1)",
      reports: 1,
    },
  ],
  run: (file) => mergeFilters(file, "Enum.filter", "&&"),
});
