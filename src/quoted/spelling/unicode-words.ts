/** Names with characters past ASCII: which are allowed, and which scripts may be mixed. */
import { countBelow } from "../positions/source-text";
import { WORD_CHARACTER_RUNS } from "./word-characters";

export interface UnicodeWord {
  /** In normal form C, with the micro sign as a Greek mu. */
  readonly name: string;
  readonly end: number;
  /** An ASCII capital starts an alias; any other capital can only start an atom or a key. */
  readonly initial: "lower" | "asciiUpper" | "upper";
  readonly problem: "character" | "mixedScripts" | null;
}

const SCRIPTS =
  "Latin Greek Cyrillic Armenian Hebrew Arabic Thaana Devanagari Bengali Gurmukhi Gujarati Oriya " +
  "Tamil Telugu Kannada Malayalam Sinhala Thai Lao Tibetan Myanmar Georgian Ethiopic Khmer " +
  "Han+Hiragana+Katakana Han+Hangul Han+Bopomofo";

type System = (word: string) => boolean;

interface Tables {
  readonly bounds: readonly number[];
  readonly upper: RegExp;
  readonly lower: RegExp;
  /** Each tells the words that one writing system can spell. */
  readonly systems: readonly System[];
  /** The same before Elixir 1.18, where those of East Asia may hold Latin letters too. */
  readonly olderSystems: readonly System[];
}

let tables: Tables | undefined;

/** Its pattern is slow to make, and most words are settled by the first system. */
function system(scripts: string): System {
  const classes = ["Common", "Inherited", ...scripts.split("+")].map((name) => `\\p{scx=${name}}`);
  let pattern: RegExp | undefined;
  return (word) => (pattern ??= new RegExp(`^[\\u03bc${classes.join("")}]*$`, "u")).test(word);
}

/** Built on first use: few files need them, and every run would pay at start-up. */
function buildTables(): Tables {
  let bound = 0;
  return {
    bounds: WORD_CHARACTER_RUNS.trim()
      .split(/\s/)
      .map((length) => (bound += parseInt(length, 36))),
    upper: new RegExp("^[\\p{Lu}\\p{Lt}]", "u"),
    lower: new RegExp("^[_\\p{Ll}\\p{Lm}\\p{Lo}\\p{Nl}]", "u"),
    systems: SCRIPTS.split(" ").map(system),
    olderSystems: SCRIPTS.replaceAll("Han+", "Latin+Han+").split(" ").map(system),
  };
}

/** The name that starts at `start`, if one does. With a `character` problem, it is at `end`. */
export function readUnicodeWord(
  text: string,
  start: number,
  mixesAtUnderscore = true,
): UnicodeWord | null {
  const { bounds, upper, lower, systems, olderSystems } = (tables ??= buildTables());
  let problem: UnicodeWord["problem"] = null;
  let end = start;
  while (end < text.length) {
    const code = text.codePointAt(end) as number;
    if (code < 0x80 && !/[\w@]/.test(text[end])) break;
    if (code >= 0x80 && countBelow(bounds, code + 1) % 2 === 0) {
      problem = "character";
      break;
    }
    end += code > 0xffff ? 2 : 1;
  }
  const written = text.slice(start, end);
  if (!upper.test(written) && !lower.test(written)) return null;
  if (text[end] === "?" || text[end] === "!") end++;

  const name = text.slice(start, end).replaceAll("\u00b5", "\u03bc").normalize("NFC");
  const isOneScript = (chunk: string): boolean => systems.some((spells) => spells(chunk));
  const isAllowed = mixesAtUnderscore
    ? name.split("_").every(isOneScript)
    : olderSystems.some((spells) => spells(name));
  if (!problem && !isAllowed) problem = "mixedScripts";
  const initial = lower.test(name) ? "lower" : /^[A-Z]/.test(name) ? "asciiUpper" : "upper";
  return { name, end, initial, problem };
}
