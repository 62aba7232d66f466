/** `Version`, with which a configuration asks whether Elixir is new enough for an option. */
import { Atom } from "../../../quoted/values";
import { compareVersions, isVersion } from "../../../versions/compare";
import { isRequirement, satisfies } from "../../../versions/requirement";
import { mismatch } from "../values";
import { overStrings } from "./string";

function asVersion(text: string): string {
  if (!isVersion(text)) throw mismatch("a version", text);
  return text;
}

export const VERSION = overStrings({
  "compare/2"(a, b) {
    const order = compareVersions(asVersion(a), asVersion(b));
    return new Atom(order < 0 ? "lt" : order > 0 ? "gt" : "eq");
  },
  "match?/2"(version, requirement) {
    if (!isRequirement(requirement)) throw mismatch("a version requirement", requirement);
    return satisfies(asVersion(version), requirement);
  },
});
