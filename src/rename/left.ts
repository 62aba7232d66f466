import type { Finding, Outcome } from "../rewrite/run";

/**
 * What a rename left, placed in the new text. The engine finds that by reading the text again, and
 * then misses what only the old names showed, such as a key that came from one. Those keep their
 * places in the old text.
 */
export function leftByRename({
  left,
  leftBefore,
}: Pick<Outcome, "left" | "leftBefore">): Finding[] {
  const reasons = new Set(left.map(({ message }) => message));
  return [...left, ...leftBefore.filter(({ message }) => !reasons.has(message))];
}
