import type { Command } from "../command";
import { FORMATTING_FLAGS, runFormatting } from "../formatting";

export const command: Command = {
  description: "Format files in place",
  operands: ["[paths...]"],
  flags: [
    { name: "check-formatted", help: "do as exfmt check does" },
    { name: "dry-run", help: "write nothing" },
    ...FORMATTING_FLAGS,
  ],
  examples: [
    ["exfmt format", "Format the inputs of .formatter.exs"],
    ['exfmt format mix.exs lib "test/**/*.exs"', "Format a file, a folder and a glob"],
    ["exfmt format --stdin-filename lib/cart.ex -", "Format standard input as that file"],
  ],
  run(paths, flags) {
    const mode = flags.has("check-formatted")
      ? "check"
      : flags.has("dry-run")
        ? "dry-run"
        : "write";
    return runFormatting("format", mode, paths, flags);
  },
};
