/** The keys of keyword lists. */
import { Char } from "../tokenizer/characters";
import { after } from "./lines";
import { NO, type Skim } from "./skim";
import { quotedKeyEnd } from "./texts";
import { BYTE_CLASSES, Byte, nameEnd } from "./words";

/** The offset after `name:`, if that is what starts at `at`. */
export function keyEnd(k: Skim, at: number): number {
  if (at === NO) return NO;
  const { bytes } = k;
  const first = bytes[at];
  if (first === Char.Star) return after(k, at, "*:");
  if (BYTE_CLASSES[first] < Byte.Upper)
    return first === Char.DoubleQuote ? quotedKeyEnd(k, at) : NO;
  const end = nameEnd(k, at);
  if (bytes[end] !== Char.Colon) return NO;
  // `Elixir` is a module's name, which gets quotes.
  if (first < Char.Underscore && after(k, at, "Elixir") !== NO) return NO;
  return k.rules.changesDoKeys && after(k, at, "do") === end ? NO : end + 1;
}
