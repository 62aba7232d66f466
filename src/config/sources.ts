/** Reading a file that the settings depend on. */
import { readFileSync } from "node:fs";
import { isFile } from "../files/disk";

/** Gives `""` for a file that is not there. Either way, `sources` gains its path. */
export function textOfSource(path: string, sources: Set<string>): string {
  sources.add(path);
  try {
    return isFile(path) ? readFileSync(path, "utf8") : "";
  } catch {
    return "";
  }
}
