import { applyCodemods, defineCodemod, format, readCode } from "exfmt";
import { findMatches } from "../../src/rewrite/patterns/find";
import { compilePattern, compileReplacement } from "../../src/rewrite/patterns/pattern";
import { rewriteCodemod } from "../../src/rewrite/patterns/rewrite";

export function rewriting(pattern, replacement, source, settings = {}) {
  const codemod = rewriteCodemod(compilePattern(pattern), compileReplacement(replacement), {
    inside: settings.inside?.map(compilePattern),
    notInside: settings.notInside?.map(compilePattern),
  });
  return applyCodemods(source, [codemod], { isOnePass: true, format, ...settings });
}

export function search(pattern, source) {
  const code = readCode(source);
  return findMatches(code, compilePattern(pattern)).map(({ nodes }) => code.textOf(nodes));
}

/** Runs `run` as a codemod for one pass, with no formatting afterwards. */
export function edit(source, run, settings = {}, fields = {}) {
  const codemod = defineCodemod({
    name: "test",
    description: "",
    safety: "safe",
    examples: [],
    run,
    ...fields,
  });
  return applyCodemods(source, [codemod], { isOnePass: true, ...settings }).text;
}
