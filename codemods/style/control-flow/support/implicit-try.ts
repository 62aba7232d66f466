/** Merges a `try` into the definition whose whole body it is. */
import { type CodeFile, isCall, keywordify } from "exfmt";
import { section } from "../../../support/shapes";
import { clausesOf, withDoEnd } from "../../support/blocks";
import { isBuiltIn, localCalls } from "../../support/find";
import { fixOrReport } from "../../support/fix";

export function makeTryImplicit(file: CodeFile, definers: readonly string[]): void {
  for (const definition of localCalls(file, ...definers)) {
    const { form, args } = definition;
    const body = args.length === 2 ? section(args, "do") : undefined;
    if (!isCall(body, "try", 1) || keywordify(args[1])?.length !== 1) continue;
    const sections = keywordify(body.args[0])?.map(([key, value]) => [
      key,
      clausesOf(value) ?? value,
    ]);
    if (!sections || !isBuiltIn(file, definition)) continue;
    const merged = withDoEnd(form, [args[0]], Object.fromEntries(sections));
    fixOrReport(file, body, () => file.replace(definition, merged));
  }
}
