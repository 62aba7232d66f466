/** What the project's own modules export, which tells whose function an imported call is. */
import { ElixirSyntaxError } from "../syntax/error";
import { Code } from "./code";
import type { ExportsLookup } from "./names/bindings";
import { signaturesOf } from "./names/definitions";

function exportsIn(text: string, module: string): Set<string> {
  try {
    const code = new Code(text, { isRelevant: () => false });
    const own = code.definitions().filter(({ node }) => code.scope(node).module === module);
    return signaturesOf(own.filter(({ isPrivate }) => !isPrivate));
  } catch (error) {
    // The file is reported when its own turn comes.
    if (error instanceof ElixirSyntaxError) return new Set();
    throw error;
  }
}

/** `readAll` gives the text of each Elixir file. It is called once, and only if there is a question. */
export function projectExports(readAll: () => readonly string[]): ExportsLookup {
  const answers = new Map<string, ReadonlySet<string> | null>();
  let texts: readonly string[] | undefined;
  return (module) => {
    if (!answers.has(module)) {
      const definer = new RegExp(
        `\\bdef(?:module|protocol)[ (][\\w.]*\\b${module.split(".").at(-1)}\\b`,
      );
      const candidates = (texts ??= readAll()).filter((text) => definer.test(text));
      const signatures = new Set(candidates.flatMap((text) => [...exportsIn(text, module)]));
      answers.set(module, signatures.size > 0 ? signatures : null);
    }
    return answers.get(module) ?? null;
  };
}
