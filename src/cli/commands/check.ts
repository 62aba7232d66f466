import type { Command } from "../command";
import { FORMATTING_FLAGS, runFormatting } from "../formatting";

export const command: Command = {
  description: "Show what format would change, and write nothing",
  operands: ["[paths...]"],
  flags: [
    ...FORMATTING_FLAGS,
    { name: "check-formatted", help: null },
    { name: "dry-run", help: null },
  ],
  examples: [
    ["exfmt check", "Exit with 1 if any input of .formatter.exs is not formatted"],
    ["exfmt check lib/cart.ex", "Show the diff for one file"],
    ["exfmt check --strict --reporter github", "Annotate a pull request"],
  ],
  run: (paths, flags) => runFormatting("check", "check", paths, flags),
};
