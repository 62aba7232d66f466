import { dirname, join } from "node:path";
import { Dependencies } from "../config/dependencies";
import { isFile, upwardsFrom } from "../files/disk";

/** Tells whether `{...}` in a tag's body is code in a file: before LiveView 1.0 it is text. */
export function curlyBodies(): (path: string) => boolean {
  const dependencies = new Dependencies(new Set());
  const answers = new Map<string, boolean>();
  return (path) => {
    const start = dirname(path);
    if (!answers.has(start)) {
      const projects = [...upwardsFrom(start)].filter((folder) =>
        ["mix.exs", "mix.lock"].some((name) => isFile(join(folder, name))),
      );
      const version = dependencies.liveViewVersion(projects);
      answers.set(start, version === null || !/^(?:0\.|1\.0\.0-)/.test(version));
    }
    return answers.get(start) as boolean;
  };
}
