/** What a codemod is. */
import type { CodeFile } from "./code-file";

export type OptionValues = Readonly<Record<string, string>>;

export interface CodemodOption {
  readonly description: string;
  /** An option with no default has to be given. */
  readonly default?: string;
  readonly choices?: readonly string[];
}

export interface Example {
  readonly before: string;
  /** The same as `before` where the example shows what is left alone. */
  readonly after: string;
  readonly options?: OptionValues;
  /** The oldest Elixir to write for. */
  readonly elixir?: string;
  /** How many places the codemod reports as left. By default this is not checked. */
  readonly reports?: number;
}

export interface Codemod {
  readonly name: string;
  /** One line. */
  readonly description: string;
  /** Why one would run it, and what it leaves, for `--explain`. */
  readonly reason?: string;
  /** `safe` keeps behaviour; `review` may change it. */
  readonly safety: "safe" | "review";
  /** Shown in the summary after a run that changed something. */
  readonly caution?: string | ((options: OptionValues) => string | undefined);
  /** Names that run this codemod along with others. */
  readonly groups?: readonly string[];
  /** The check of Credo's that it fixes, such as `"Credo.Check.Readability.AliasOrder"`. */
  readonly check?: string;
  /** The heading that it is listed under, such as `"Pipes"`. */
  readonly category?: string;
  readonly options?: Readonly<Record<string, CodemodOption>>;
  /** A file that has none of these in its text is not even parsed. */
  readonly words?: readonly string[];
  /**
   * A change inside a macro with a language of its own is left, unless the codemod is written for
   * that language and names the macro here, as in `["from", "where"]`.
   */
  readonly editsInside?: readonly string[];
  /** @internal It only gives things other names, which is right in a guard or a query too. */
  readonly onlyRenames?: boolean;
  readonly examples: readonly Example[];
  /** Called again on its own result until it changes nothing more. */
  run(file: CodeFile, options: OptionValues): void;
}

/** Checks a codemod's shape, and gives its definition its types. */
export function defineCodemod(codemod: Codemod): Codemod {
  const demand = (holds: boolean, what: string): void => {
    if (!holds) throw new TypeError(`A codemod needs ${what}.`);
  };
  demand(
    typeof codemod?.name === "string" && /^[^\s,]+$/.test(codemod.name),
    "a `name` with no space or comma",
  );
  demand(typeof codemod.description === "string", "a `description`");
  demand(
    codemod.safety === "safe" || codemod.safety === "review",
    'a `safety` of "safe" or "review"',
  );
  demand(Array.isArray(codemod.examples), "a list of `examples`");
  demand(typeof codemod.run === "function", "a `run` function");
  return codemod;
}

/** The codemod's own options among `given`, with its defaults. Throws on a missing or wrong value. */
export function optionsFor({ name, options = {} }: Codemod, given: OptionValues): OptionValues {
  const entries = Object.entries(options).map(([key, option]) => {
    const value = given[key] ?? option.default;
    if (value === undefined)
      throw new TypeError(`${name} needs the option \`${key}\`: ${option.description}`);
    if (option.choices && !option.choices.includes(value)) {
      throw new TypeError(
        `${name}'s option \`${key}\` is one of ${option.choices.join(", ")}, not "${value}"`,
      );
    }
    return [key, value];
  });
  return Object.fromEntries(entries);
}
