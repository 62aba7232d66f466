import { defineCodemod, updateMeta } from "exfmt";
import { nodesOfKind } from "../support/find";
import { fixOrReport } from "../support/fix";
import { listOption } from "../support/options";

const grouped = (digits: string): string => digits.replace(/\B(?=(\d{3})+$)/g, "_");

/** The sizes in a list of numbers and ranges, such as `2,4..5`. */
function sizesIn(list: string): number[] {
  return listOption(list).flatMap((item) => {
    const [first, last = first] = item.split("..").map((end) => parseInt(end, 10));
    return Array.from({ length: last - first + 1 }, (_, step) => first + step);
  });
}

export default defineCodemod({
  name: "large-numbers",
  description: "Groups the digits of a large number in threes",
  reason:
    "The formatter does this only from six digits on, and only for a number that has no underscore yet.",
  check: "Credo.Check.Readability.LargeNumbers",
  category: "Small things",
  groups: ["credo", "idioms"],
  safety: "safe",
  options: {
    only_greater_than: { description: "the largest number to leave", default: "9999" },
    trailing_digits: { description: "sizes that a last group may have, as for cents", default: "" },
  },
  words: [..."123456789"],
  examples: [
    {
      before: "[10000, 1_0000_000, 12345.678, 0xFFFFF]",
      after: "[10_000, 10_000_000, 12_345.678, 0xFFFFF]",
    },
    { before: "1_000_00", after: "1_000_00", options: { trailing_digits: "2" } },
  ],
  run(file, options) {
    for (const number of [...nodesOfKind(file, "integer"), ...nodesOfKind(file, "float")]) {
      const [, whole, fraction = ""] = /^([\d_]{4,})(\..*)?$/.exec(file.textOf(number)) ?? [];
      const digits = whole?.replaceAll("_", "");
      if (!digits || Number(digits) <= Number(options.only_greater_than)) continue;
      const allowed = sizesIn(options.trailing_digits).map(
        (size) => `${grouped(digits.slice(0, -size))}_${digits.slice(-size)}`,
      );
      if (whole === grouped(digits) || allowed.includes(whole)) continue;
      const token = grouped(digits) + fraction;
      fixOrReport(file, number, () => file.replace(number, updateMeta(number, { token })));
    }
  },
});
