import { defineCodemod } from "exfmt";
import { makeTryImplicit } from "./support/implicit-try";

export default defineCodemod({
  name: "implicit-try-in-macros",
  description: "Drops a `try` that is the whole body of a macro",
  reason:
    "Credo asks for this in macros too, and Styler does not, so it is apart from prefer-implicit-try.",
  check: "Credo.Check.Readability.PreferImplicitTry",
  category: "Control flow",
  groups: ["credo"],
  safety: "safe",
  words: ["defmacro"],
  examples: [
    {
      before: "defmacro load(path) do\n  try do\n    read(path)\n  after\n    close()\n  end\nend",
      after: "defmacro load(path) do\n  read(path)\nafter\n  close()\nend",
    },
  ],
  run: (file) => makeTryImplicit(file, ["defmacro", "defmacrop"]),
});
