import { defineCodemod } from "exfmt";
import { expandBraces } from "./support/expansion";

export default defineCodemod({
  name: "unnecessary-alias-expansion",
  description: "Drops the braces of an `alias` that has one module in them",
  reason: "Braces are for naming several modules at once.",
  check: "Credo.Check.Readability.UnnecessaryAliasExpansion",
  category: "Directives",
  groups: ["credo", "idioms"],
  safety: "safe",
  words: [".{"],
  examples: [{ before: "alias Shop.{Cart}", after: "alias Shop.Cart" }],
  run: (file) => expandBraces(file, ["alias"], (members) => members === 1),
});
