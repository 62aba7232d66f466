import { defineCodemod } from "exfmt";
import { expandBraces } from "./support/expansion";

export default defineCodemod({
  name: "multi-import",
  description: "Gives each module in the braces of `import`, `require` or `use` a line of its own",
  reason: "A module that is always written in full can be searched for.",
  category: "Directives",
  groups: ["idioms"],
  safety: "safe",
  words: [".{"],
  examples: [
    { before: "import Ecto.{Changeset, Query}", after: "import Ecto.Changeset\nimport Ecto.Query" },
  ],
  run: (file) => expandBraces(file, ["import", "require", "use"], (members) => members > 0),
});
