/** Guesses what a mistyped name was meant to be. */

function editDistance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const substitution = previous[column - 1] + (a[row - 1] === b[column - 1] ? 0 : 1);
      current.push(Math.min(substitution, previous[column] + 1, current[column - 1] + 1));
    }
    previous = current;
  }
  return previous[b.length];
}

/** The nearest of `names`, if one is near, or else the first that contains what was typed. */
export function closest(typed: string, names: readonly string[]): string | undefined {
  const lower = typed.toLowerCase();
  const distances = names.map((name) => editDistance(lower, name.toLowerCase()));
  const least = Math.min(...distances);
  if (least <= Math.ceil(typed.length / 4)) return names[distances.indexOf(least)];
  return lower.length > 2 ? names.find((name) => name.toLowerCase().includes(lower)) : undefined;
}
