/** What the modules in some texts export. */
import type { ExportsLookup } from "../names/bindings";
import { projectOf } from "./view";

export function projectExports(readAll: () => readonly string[]): ExportsLookup {
  const project = projectOf(Object.fromEntries(readAll().map((text, n) => [`/${n}.ex`, text])));
  return (module) => project.summaryOf(module)?.exports ?? null;
}
