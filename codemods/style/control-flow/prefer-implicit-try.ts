import { defineCodemod } from "exfmt";
import { makeTryImplicit } from "./support/implicit-try";

export default defineCodemod({
  name: "prefer-implicit-try",
  description: "Drops a `try` that is the whole body of a function",
  reason: "A function takes `rescue`, `catch` and `after` itself, which saves a level.",
  check: "Credo.Check.Readability.PreferImplicitTry",
  category: "Control flow",
  groups: ["credo", "idioms"],
  safety: "safe",
  words: ["try"],
  examples: [
    {
      before:
        "def read(path) do\n  try do\n    File.read!(path)\n  rescue\n    _ -> nil\n  end\nend",
      after: "def read(path) do\n  File.read!(path)\nrescue\n  _ -> nil\nend",
    },
  ],
  run: (file) => makeTryImplicit(file, ["def", "defp"]),
});
