/**
 * Evaluating a `mix.exs` costs as much as formatting a file, and most need not be. These tests of
 * its text say whether it can bear on a question at all. When in doubt they say that it can.
 */

export type TextTest = (text: string) => boolean;

/** Outside any function, it loads a file, which could say anything. */
const loadsFile: TextTest = (text) =>
  /(?:require|eval)_file/.test(text) && /^ {0,2}\S.*(?:require|eval)_file/m.test(text);

const having =
  (words: RegExp): TextTest =>
  (text) =>
    words.test(text) || loadsFile(text);

export const mayMoveFolders = having(/deps_path|apps_path|lockfile/);
export const mayHavePaths = having(/\bpath"?:|:path\b|in_umbrella|apps_path/);
export const mayHaveSubfolders = having(/sparse|subdir|apps_path/);

export function mentions(text: string, name: string): boolean {
  const [, ...rests] = text.split(`:${name}`);
  return rests.some((rest) => !/^\w/.test(rest));
}

/** What follows the name in a dependency that is on Hex beyond doubt. */
const PLAIN_OPTIONS = /^ "[^"]*"(?:, (?:only|override|optional|runtime): [\w:[\], ]+)?\}/;

/** Whether it has an entry for the dependency, and each such is written out and is for Hex. */
export function declaresPlainly(text: string, name: string): boolean {
  const [, ...rests] = text.split(`{:${name},`);
  return rests.length > 0 && rests.every((rest) => PLAIN_OPTIONS.test(rest));
}

/** The requirement that is written out right after the dependency's name, if there is one. */
export function writtenRequirement(text: string, name: string): string | undefined {
  return /^\s*"([^"]*)"/.exec(text.split(`{:${name},`, 2)[1] ?? "")?.[1];
}
