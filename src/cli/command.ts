/** What a command is made of. */

export const enum Status {
  Done = 0,
  /** `check` found something to change, or `search` found nothing. */
  Found = 1,
  Error = 2,
}

export interface Flag {
  /** Without its dashes. `no-cache` is a name like any other. */
  readonly name: string;
  /** What the help calls its value. A flag without this takes none. */
  readonly value?: string;
  readonly choices?: readonly string[];
  /** `null` keeps it out of the help. */
  readonly help: string | null;
}

/** The flags that were given. */
export class Flags {
  constructor(private readonly given: ReadonlyMap<string, readonly string[]>) {}

  has(name: string): boolean {
    return this.given.has(name);
  }

  /** The last value given. */
  value(name: string): string | undefined {
    return this.values(name).at(-1);
  }

  values(name: string): readonly string[] {
    return this.given.get(name) ?? [];
  }
}

export interface Command {
  readonly description: string;
  /** In the usual notation: `<pattern>` is required, and `[paths...]` is any number. */
  readonly operands: readonly string[];
  readonly flags: readonly Flag[];
  readonly examples: readonly (readonly [commandLine: string, purpose: string])[];
  /** Throws `Refusal` for a usage error. */
  run(operands: readonly string[], flags: Flags): Promise<Status>;
}
