import { defineCodemod } from "exfmt";
import { MERGED_FILTER_CAUTION, mergeFilters } from "./support/predicates";

export default defineCodemod({
  name: "reject-reject",
  description: "Merges two Enum.reject calls in a row",
  reason:
    "It goes through the collection once. Each test must be a variable, a capture, or an `fn` of one plain expression.",
  check: "Credo.Check.Refactor.RejectReject",
  category: "Collections",
  groups: ["credo"],
  safety: "review",
  caution: MERGED_FILTER_CAUTION,
  words: [".reject"],
  examples: [
    {
      before: "names |> Enum.reject(&is_nil/1) |> Enum.reject(&(&1 == item))",
      after: "names |> Enum.reject(fn item2 -> is_nil(item2) || item2 == item end)",
    },
  ],
  run: (file) => mergeFilters(file, "Enum.reject", "||"),
});
