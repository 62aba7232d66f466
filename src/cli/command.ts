/** What a command is made of. */
import { UserError } from "../problems/problem";
import { isVersion } from "../versions/compare";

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

/** Whether a switch is on, or each value that a flag was given. */
export type FlagValue = boolean | readonly string[];

/** The flags that were given. */
export class Flags {
  constructor(private readonly given: ReadonlyMap<string, FlagValue> = new Map()) {}

  /** Whether a flag was given, and not turned off again. */
  has(name: string): boolean {
    return this.switch(name) === true;
  }

  /** As `has`, but `undefined` if the command line says neither yes nor no. */
  switch(name: string): boolean | undefined {
    return this.given.has(name) ? this.given.get(name) !== false : undefined;
  }

  /** The last value given. */
  value(name: string): string | undefined {
    return this.values(name).at(-1);
  }

  values(name: string): readonly string[] {
    const values = this.given.get(name);
    return typeof values === "object" ? values : [];
  }
}

/** The value of a flag that takes a version. Throws `UserError` if it is something else. */
export function versionOf(flags: Flags, name: string, example = "1.15"): string | undefined {
  const version = flags.value(name);
  if (version === undefined || isVersion(version)) return version;
  throw new UserError(`--${name} takes a version such as ${example}, not "${version}"`);
}

export interface Command {
  readonly description: string;
  /** In the usual notation: `<pattern>` is required, and `[paths...]` is any number. */
  readonly operands: readonly string[];
  readonly flags: readonly Flag[];
  readonly examples: readonly (readonly [commandLine: string, purpose: string])[];
  /** Throws `UserError` for a usage error. */
  run(operands: readonly string[], flags: Flags): Promise<Status>;
}
