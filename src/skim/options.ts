/** Which options the skim knows, and what they ask of it. */
import { NO_LIMIT } from "../algebra/stack";
import { migrationsOf } from "../formatter/migrations";
import type { FormatterOptions } from "../formatter/options";

/**
 * The type makes this list complete. Add a new option only once the skim either follows it or
 * leaves every construct that it changes to the formatter.
 */
const KNOWN_OPTIONS: Readonly<Record<Exclude<keyof FormatterOptions, "reshape">, true>> = {
  lineLength: true,
  localsWithoutParens: true,
  keepParenlessCalls: true,
  forceDoEndBlocks: true,
  migrate: true,
  migrateBitstringModifiers: true,
  migrateCallParensOnPipe: true,
  migrateCharlistsAsSigils: true,
  migrateUnless: true,
  normalizeBitstringModifiers: true,
  normalizeCharlistsAsSigils: true,
  migratesInAnyStyle: true,
  elixirStyle: true,
  liveViewStyle: true,
  formatSigil: true,
};

/** Whether the skim can vouch for anything under `options`. */
export function knowsOptions(options: FormatterOptions): boolean {
  for (const name in options) {
    const isGiven = options[name as keyof FormatterOptions] !== undefined;
    if (isGiven && !Object.hasOwn(KNOWN_OPTIONS, name)) return false;
  }
  // With no limit at all, the printer does not even break a group that is forced to.
  return (options.lineLength ?? 0) < NO_LIMIT;
}

/** The constructs that the options would change. The skim leaves those to the formatter. */
export interface Rules {
  readonly changesUnless: boolean;
  /** A step of a pipe gets parentheses. */
  readonly changesPipes: boolean;
  /** A bitstring's specifier that is not built in gets parentheses. */
  readonly changesSpecifiers: boolean;
  /** `do:` becomes a block. */
  readonly changesDoKeys: boolean;
  /** The template in a `~H` sigil is laid out. No other sigil is ever changed. */
  readonly changesTemplates: boolean;
}

export function rulesOf(options: FormatterOptions): Rules {
  const { unless, pipes, bitstrings } = migrationsOf(options);
  return {
    changesUnless: unless,
    changesPipes: pipes,
    changesSpecifiers: bitstrings,
    changesDoKeys: options.forceDoEndBlocks ?? false,
    changesTemplates: options.formatSigil !== undefined,
  };
}
