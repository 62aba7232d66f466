import { type CodeFile, type StringNode, build, defineCodemod, is, updateMeta } from "exfmt";
import { callOf } from "../../support/shapes";
import { nodesOfKind } from "../support/find";
import { type Fix, fixOrReport } from "../support/fix";

const DELIMITERS = ["()", "{}", "||", "[]", "''", "<>", "//"];

/** Whether what the string is given to may be a macro that asks for a literal string. */
function mayNeedLiteral(file: CodeFile, string: StringNode): boolean {
  const above = file.parent(string);
  if (is(above, "bitstring") || above?.form === "::") return true;
  if (!is(above, "call") || is(file.parent(above), "attribute") || above.meta.do) return false;
  const call = callOf(file, above);
  return call !== null && (call.module === null || call.name === "use");
}

function fixFor(file: CodeFile, string: StringNode, written: string): Fix {
  const text = written.replace(/\\./gs, (escape) => (escape === '\\"' ? '"' : escape));
  const delimiter = DELIMITERS.find(([, closer]) => !text.includes(closer))?.[0];
  if (!delimiter) return "every delimiter of a sigil would need escapes too";
  if (mayNeedLiteral(file, string)) return "it may be given to a macro that needs a plain string";
  if (file.providerOf(string, "sigil_s", 2) !== "Kernel") return "`~s` is not Kernel's here";
  return () => file.replace(string, updateMeta(build.sigil("s", text), { delimiter }));
}

export default defineCodemod({
  name: "string-sigils",
  description: "Writes a string that has many escaped quotes as `~s`",
  reason: "With another delimiter the quotes need no backslash.",
  check: "Credo.Check.Readability.StringSigils",
  category: "Small things",
  groups: ["credo", "idioms"],
  safety: "safe",
  options: { maximum_allowed_quotes: { description: "the most quotes to leave", default: "3" } },
  words: ['\\"'],
  examples: [
    { before: String.raw`json = "{\"id\": \"a\"}\n"`, after: String.raw`json = ~s({"id": "a"}\n)` },
    { before: String.raw`code = "f(\"a\", \"b\")"`, after: `code = ~s{f("a", "b")}` },
  ],
  run(file, { maximum_allowed_quotes: most }) {
    for (const string of nodesOfKind(file, "string")) {
      const source = file.textOf(string);
      if (source.startsWith('"""') || source.split('"').length - 3 <= Number(most)) continue;
      fixOrReport(file, string, fixFor(file, string, source.slice(1, -1)));
    }
    for (const string of nodesOfKind(file, "interpolatedString")) {
      const text = string.args.filter((part) => typeof part === "string").join("");
      if (text.split('"').length - 1 > Number(most) && string.meta.delimiter === '"')
        file.report(string, "it has an interpolation");
    }
  },
});
