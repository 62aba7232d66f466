/** Text that is now written with another sigil. */
import { type NodeOfKind, type Quoted, build, node, update } from "exfmt";
import { isKernels } from "../support/shapes";
import { CATEGORIES, deprecation, isTestData } from "./deprecation";

const rawRegex = deprecation({
  name: "sigil_R",
  category: CATEGORIES.syntax,
  description: "Turns `~R` into `~r`",
  reason:
    "`~r` reads `#{` as interpolation and drops a backslash before a newline, so a regex with " +
    "either is reported.",
  words: ["~R"],
  examples: [
    { before: '"a1" =~ ~R/\\d+/u\n', after: '"a1" =~ ~r/\\d+/u\n' },
    { before: "~R/#{2}/\n", after: "~R/#{2}/\n", reports: 1 },
  ],
  run(file) {
    for (const sigil of file.nodes("sigil")) {
      if (sigil.form !== "sigil_R" || !file.callAt(sigil)?.reaches("Kernel")) continue;
      if (/#\{|\\\r?\n/.test(file.textOf(sigil)))
        file.report(sigil, "use ~r, and escape `#{` and any backslash before a newline");
      else if (!isKernels(file, sigil, "sigil_r", 2))
        file.report(sigil, "use Kernel's ~r, which is not imported");
      else if (!isTestData(file, sigil, "~r"))
        file.replace(sigil, update(sigil, { form: "sigil_r" }));
    }
  },
});

function asSigil(charlist: NodeOfKind<"charlist" | "interpolatedCharlist">): Quoted {
  const parts =
    charlist.kind === "charlist"
      ? [charlist.args[0].map((code) => String.fromCodePoint(code)).join("")]
      : charlist.args[0];
  const { delimiter: old = "'", indentation } = charlist.meta;
  const usual = old.replaceAll("'", '"');
  const clashes = parts.some((part) => typeof part === "string" && part.includes(usual));
  const segments = parts.map((part) =>
    typeof part === "string" ? part : build.binary("::", part, build.variable("binary")),
  );
  const text = node("<<>>", { indentation }, segments);
  return node("sigil_c", { delimiter: clashes ? old : usual }, [text, []]);
}

const charlists = deprecation({
  name: "charlists",
  category: CATEGORIES.syntax,
  description: "Turns `'abc'` into `~c\"abc\"`",
  reason: "A typespec takes no sigil, so a charlist there is reported.",
  words: ["'"],
  examples: [
    { before: "'tea' ++ 'n°#{1 + 1}\\n'\n", after: '~c"tea" ++ ~c"n°#{1 + 1}\\n"\n' },
    { before: "'it\\'s \"tea\"'\n", after: "~c'it\\'s \"tea\"'\n" },
    { before: "@type sign :: '+'\n", after: "@type sign :: '+'\n", reports: 1 },
  ],
  run(file) {
    for (const charlist of [...file.nodes("charlist"), ...file.nodes("interpolatedCharlist")]) {
      if (file.context(charlist).inTypespec)
        file.report(charlist, "use a list of characters, such as [?a], or charlist()");
      else if (!isKernels(file, charlist, "sigil_c", 2))
        file.report(charlist, "use Kernel's ~c, which is not imported");
      else if (!isTestData(file, charlist, "~c")) file.replace(charlist, asSigil(charlist));
    }
  },
});

export default [charlists, rawRegex];
