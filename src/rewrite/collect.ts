/** The first half of a pass: parses a file's text once, and lets each codemod record its changes. */
import { CodeFile, type FileSettings } from "./code-file";
import { type Codemod, type OptionValues, optionsFor } from "./codemod";

export interface CollectSettings extends FileSettings {
  readonly options?: OptionValues;
  /** @internal Options for one codemod, by its name. Those in `options` win over them. */
  readonly optionsByCodemod?: Readonly<Record<string, OptionValues>>;
}

/** A codemod threw, or never came to rest. */
export class CodemodError extends Error {
  override readonly name = "CodemodError";

  constructor(
    readonly rules: readonly string[],
    what: string,
    cause?: unknown,
  ) {
    super(`${rules.join(", ")} ${what}`, { cause });
  }
}

export function isRelevant({ words }: Codemod, text: string): boolean {
  return !words || words.some((word) => text.includes(word));
}

function runOn(file: CodeFile, codemod: Codemod, options: OptionValues): void {
  file.codemod = codemod;
  try {
    const result: unknown = codemod.run(file, options);
    if (result instanceof Promise) {
      // Left unhandled, its rejection would end the process.
      result.catch(() => {});
      throw new TypeError("its `run` returned a promise, and must be synchronous");
    }
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    throw new CodemodError([codemod.name], `failed: ${reason}`, error);
  }
  for (const { node, error } of file.unreadable) {
    if (isRelevant(codemod, file.textOf(node)))
      file.report(node, `this template cannot be read: ${error.message}`);
  }
}

/** The file with what the codemods recorded, or `null` if its text concerns none of them. */
export function collect(
  text: string,
  codemods: readonly Codemod[],
  settings: CollectSettings,
): CodeFile | null {
  const relevant = codemods.filter((codemod) => isRelevant(codemod, text));
  if (relevant.length === 0) return null;
  const opens = (template: string): boolean =>
    relevant.some((codemod) => isRelevant(codemod, template));
  const file = new CodeFile(text, { ...settings, isRelevant: opens });
  for (const codemod of relevant) {
    const given = { ...settings.optionsByCodemod?.[codemod.name], ...settings.options };
    runOn(file, codemod, optionsFor(codemod, given));
  }
  return file;
}
