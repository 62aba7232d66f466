/** Version numbers, such as those of Elixir and LiveView. */

const VERSION = /^(\d+)\.(\d+)(?:\.(\d+))?(?:-([\w.-]+))?(?:\+[\w.-]+)?$/;

/** Whether `text` is a version such as `1.18`, `1.18.3` or `1.0.0-rc.7`. */
export function isVersion(text: string): boolean {
  return VERSION.test(text);
}

/** The major, minor and patch numbers. A missing one counts as 0. */
export function numbersOf(version: string): [major: number, minor: number, patch: number] {
  const [major = 0, minor = 0, patch = 0] = version.split(/[-+]/, 1)[0].split(".").map(Number);
  return [major, minor, patch];
}

export function hasPatch(version: string): boolean {
  return VERSION.exec(version)?.[3] !== undefined;
}

function comparePreReleases(a: string | undefined, b: string | undefined): number {
  // A release comes after all of its pre-releases.
  if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
  const padded = (text: string): string => text.replace(/\d+/g, (n) => n.padStart(10, "0"));
  return a === b ? 0 : padded(a) < padded(b) ? -1 : 1;
}

/** Negative if `a` is older than `b`, and 0 if they are the same release. */
export function compareVersions(a: string, b: string): number {
  const [first, second] = [numbersOf(a), numbersOf(b)];
  return (
    first[0] - second[0] ||
    first[1] - second[1] ||
    first[2] - second[2] ||
    comparePreReleases(VERSION.exec(a)?.[4], VERSION.exec(b)?.[4])
  );
}
