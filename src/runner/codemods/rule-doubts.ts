/** Where a configured rule finds nothing, and its author may well have expected it to. */
import type { Settings } from "../../config/settings";
import type { Problem } from "../../problems/problem";
import { type CodeSettings, readCode } from "../../rewrite/code";
import { compilePattern, requiredWords } from "../../rewrite/patterns/pattern";
import { search } from "../../rewrite/patterns/search";
import { ruleName } from "./configured";

export interface RuleDoubt extends Problem {
  /** Set on a hint about the rule itself, which is moot if that rule has a match in any file. */
  readonly unlessFound?: string;
}

/** `text` must parse. */
export function ruleDoubts(text: string, { rules }: Settings, settings: CodeSettings): RuleDoubt[] {
  return rules.flatMap(({ pattern: written }, index) => {
    const pattern = compilePattern(written.text);
    if (requiredWords(pattern)?.some((word) => text.includes(word)) === false) return [];
    const code = readCode(text, settings);
    const { doubts, aliases } = search(code, pattern);
    const rule = ruleName(index);
    return [
      ...doubts.map(({ node, reason }) => ({
        path: code.path,
        place: code.source.pointAt(node.start),
        message: `${rule} may match here, but ${reason}`,
      })),
      ...[...aliases].map(([name, module]) => ({
        path: written.path,
        place: written.place,
        message: `${rule} matches nothing, as ${name} is an alias; write ${module} in the pattern`,
        unlessFound: rule,
      })),
    ];
  });
}
