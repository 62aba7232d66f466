/** A tree that cannot be written into its place in the source. */
export class Unprintable extends Error {
  override readonly name = "Unprintable";
}
