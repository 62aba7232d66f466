/**
 * Holds files to the `codemods:` and `rules:` of their configuration.
 *
 * The bundle that `format` and `check` start from has no codemods in it, and loads this function
 * from the full bundle. So only plain data goes in and comes out, and nothing is thrown.
 */
import type { SourceFile } from "../config/workspace";
import type { EnforceResult } from "./enforce-task";
import { type PoolOptions, runOnFiles } from "./pool";
import type { Outcome } from "./tasks";

export function enforce(
  files: readonly SourceFile[],
  finds: boolean,
  pool: PoolOptions,
): Promise<Outcome<EnforceResult>[]> {
  return runOnFiles("enforce", { finds, files }, files, pool);
}
