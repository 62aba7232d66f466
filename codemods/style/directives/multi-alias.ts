import { defineCodemod } from "exfmt";
import { expandBraces } from "./support/expansion";

export default defineCodemod({
  name: "multi-alias",
  description: "Gives each module of `alias A.{B, C}` a line of its own",
  reason: "A module that is always written in full can be searched for.",
  check: "Credo.Check.Readability.MultiAlias",
  category: "Directives",
  groups: ["credo", "idioms"],
  safety: "safe",
  words: [".{"],
  examples: [
    { before: "alias Shop.{Cart, Item}", after: "alias Shop.Cart\nalias Shop.Item" },
    { before: "alias Shop.{Shop, Cart}", after: "alias Shop.Cart\nalias Shop.Shop" },
  ],
  run: (file) => expandBraces(file, ["alias"], (members) => members > 0),
});
