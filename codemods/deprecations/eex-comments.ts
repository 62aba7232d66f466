import { CATEGORIES, deprecation } from "./deprecation";

const SAMPLE = '~H"""\n<%# The total comes last. %>\n"""\n';
const OPENER = "<%#";

export default deprecation({
  name: "eex-comments",
  category: CATEGORIES.reported,
  description: "Reports `<%# comment %>` in templates",
  reason: "A codemod changes a template's Elixir, and never its markup.",
  words: [OPENER],
  examples: [{ before: SAMPLE, after: SAMPLE, reports: 1 }],
  run(file) {
    const { text } = file;
    const sigils = file.nodes("sigil").filter(({ form }) => /^sigil_[EHL]$/.test(form));
    const templates = file.isTemplate
      ? [[0, text.length]]
      : sigils.map(({ range }) => [range?.start.offset ?? 0, range?.end.offset ?? 0]);
    const replacement = file.supports("1.14") ? "<%!-- comment --%>" : "<% # comment %>";
    for (const [start, end] of templates) {
      for (const { index } of text.slice(start, end).matchAll(/<%#/g))
        file.reportText(start + index, start + index + OPENER.length, `use ${replacement}`);
    }
  },
});
