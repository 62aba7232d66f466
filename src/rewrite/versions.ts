/** Elixir's version numbers and requirements. */

const numbers = (version: string): number[] => version.split("-")[0].split(".").map(Number);

/** Negative if `a` is older than `b`. A missing part counts as 0. */
export function compareVersions(a: string, b: string): number {
  const [first, second] = [numbers(a), numbers(b)];
  for (let index = 0; index < 3; index++) {
    const difference = (first[index] ?? 0) - (second[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** The oldest version that a requirement such as `~> 1.14 or ~> 2.0` allows. */
export function oldestAllowed(requirement: string): string {
  const lowerBounds = requirement.split(/\bor\b/).map((alternative) => {
    const bounds = [...alternative.matchAll(/(~>|[<>=!]=?)?\s*(\d+\.\d+(?:\.\d+)?)/g)]
      .filter(([, operator = "=="]) => !/^[<!]/.test(operator))
      .map(([, , version]) => version);
    return bounds.sort(compareVersions).at(-1) ?? "1.0";
  });
  return lowerBounds.sort(compareVersions)[0];
}
