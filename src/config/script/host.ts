/** All that a configuration script can reach, and the bounds on what it may spend. */
import { isFile } from "../../files/disk";
import type { ScriptModule } from "./definitions";
import { type List, ScriptError, type Value } from "./values";

export interface Surroundings {
  /** Where `mix` would have been started: relative paths begin here. */
  readonly cwd: string;
  /** Gains each file that is read. */
  readonly sources: Set<string>;
  /** The project's Elixir, for `System.version/0`. Without one it is the newest that exfmt knows. */
  readonly elixirVersion?: () => string | undefined;
  /** The text to evaluate in place of a file that is not there, if there is one. */
  readonly standInFor?: (path: string) => string | undefined;
}

const MAX_STEPS = 3_000_000;
const MAX_DEPTH = 400;
/** For what steps cannot count: regular expressions and the disk. */
const MAX_SECONDS = 10;
const BYTES_PER_STEP = 16;

export class Host {
  /** Those that the script has defined so far, by name. */
  readonly modules = new Map<string, ScriptModule>();
  /** The files that `Code.require_file/2` has loaded. */
  readonly required = new Set<string>();
  private steps = 0;
  private depth = 0;
  /** Set once a bound is passed, which ends the script whether or not the value was needed. */
  isExhausted = false;
  private readonly deadline = process.uptime() + MAX_SECONDS;

  constructor(
    readonly surroundings: Surroundings,
    /** Gives a file's value and its variables, as `Code.eval_file/1` does. */
    readonly evaluateFile: (path: string) => [value: Value, binding: List],
  ) {}

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS) this.stop("this does too much work for a configuration file");
  }

  /** Pays for going once through `value`. */
  spendOn<T extends Value>(value: T): T {
    if (typeof value === "string") this.spend(value.length / BYTES_PER_STEP);
    else if (Array.isArray(value)) this.spend(value.length);
    return value;
  }

  standInFor(path: string): string | undefined {
    const { standInFor } = this.surroundings;
    return standInFor && !isFile(path) ? standInFor(path) : undefined;
  }

  checkTime(): void {
    if (process.uptime() > this.deadline) this.spend(Infinity);
  }

  nested<T>(work: () => T): T {
    this.spend(1);
    if (this.depth === MAX_DEPTH) this.stop("this goes too deep for a configuration file");
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
  }

  private stop(reason: string): never {
    this.isExhausted = true;
    throw new ScriptError(reason);
  }
}

/** The functions of one module, by `name/arity`. `name/1,2` serves both arities. */
export type Module = Readonly<Record<string, (host: Host, ...args: Value[]) => Value>>;
