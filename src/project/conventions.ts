/** How Elixir turns a module's name into a path. */
import { basename } from "node:path";

/** A file's name up to its first dot: `index` for `index.html.heex`. */
export const stemOf = (path: string): string => basename(path).split(".")[0];

/** `Macro.underscore/1`: `Shop.HTTPClient` gives `shop/http_client`. */
export function underscored(module: string): string {
  return module
    .replace(/([A-Z])([A-Z][a-z])/g, "$1_$2")
    .replace(/([a-z\d])([A-Z])/g, "$1_$2")
    .replaceAll(".", "/")
    .toLowerCase();
}

/** A name as it is compared with a path's: `teslamate_web` and `TeslaMateWeb` are the same. */
export function squashed(name: string): string {
  return name.replaceAll("_", "").toLowerCase();
}
