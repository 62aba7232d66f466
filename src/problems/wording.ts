/** How messages spell paths, counts and text that came from a file. */
import { relative, sep } from "node:path";

// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/g;

/** One line in which nothing can move the cursor, recolour or reorder what a terminal shows. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    if (character === "\n" || character === "\r") return character === "\n" ? "\\n" : "\\r";
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

/** An absolute path as the user sees it from where they are. */
export function nameOf(path: string): string {
  const folder = process.cwd() + sep;
  // `relative` is slow, and has nothing to work out for a plain path below the folder.
  const isPlain = path.startsWith(folder) && !path.includes(`${sep}.`, folder.length - 1);
  const name = isPlain ? path.slice(folder.length) : relative(folder, path);
  return name.replaceAll(sep, "/") || ".";
}

/** "1 file", "2 files". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}
