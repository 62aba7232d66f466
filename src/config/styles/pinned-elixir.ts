/** The Elixir that a project pins for a version manager: asdf or mise. */
import { join } from "node:path";
import { upwardsFrom } from "../../files/disk";
import { textOfSource } from "../sources";

export interface Pin {
  readonly path: string;
  /** As the file has it, such as `1.18.4-otp-27` or `main`. */
  readonly written: string;
  /** Absent if that names no release. */
  readonly version?: string;
}

function fromToolVersions(text: string): string | undefined {
  return /^\ufeff?[ \t]*elixir[ \t]+([^\s#]+)/m.exec(text)?.[1];
}

const TABLE = /^\s*\[+([^\]]*)\]/;
const ASSIGNMENT = /^\s*([^=#]+)=(.*)/;
/** A tool's name may come with a backend, as in `core:elixir` or `asdf:owner/asdf-elixir`. */
const ELIXIR_KEY = /^tools\.(?:\w+:(?:[\w./-]*[/-])?)?elixir(?:\.version)?$/;

/** Reads as much TOML as it takes: the value is a string, a table with `version`, or a list of them. */
function fromMise(text: string): string | undefined {
  const lines = text.split("\n").map((line) => line.replace(/(?:^|\s)#.*/, ""));
  let table = "";
  for (const [index, line] of lines.entries()) {
    table = TABLE.exec(line)?.[1].concat(".") ?? table;
    const [, key, start] = ASSIGNMENT.exec(line) ?? [];
    if (!ELIXIR_KEY.test((table + key).replace(/[\s"']/g, ""))) continue;
    const value = [start, ...lines.slice(index + 1)].join("\n");
    return /^[\s[]*(?:\{[^}]*?\bversion\s*=\s*)?["']([^"']*)/.exec(value)?.[1];
  }
  return undefined;
}

/** Those that a team shares. In one folder, the first that names Elixir wins. */
const READERS = [
  [".tool-versions", fromToolVersions],
  ["mise.toml", fromMise],
  [".mise.toml", fromMise],
  ["mise/config.toml", fromMise],
  [".mise/config.toml", fromMise],
  [".config/mise.toml", fromMise],
  [".config/mise/config.toml", fromMise],
] as const;

const RELEASE = /^(?:ref:|prefix:)?v?(\d+\.\d+(?:\.\d+(?:-rc\.\d+)?)?)(?:-otp-\d+)?$/;

/** From the nearest file that names Elixir, in `start` or above it within its repository. */
export function pinnedElixir(start: string, sources: Set<string>): Pin | undefined {
  for (const folder of upwardsFrom(start)) {
    for (const [name, read] of READERS) {
      const path = join(folder, name);
      const text = textOfSource(path, sources);
      const written = text.includes("elixir") ? read(text) : undefined;
      if (written) return { path, written, version: RELEASE.exec(written)?.[1] };
    }
  }
  return undefined;
}
