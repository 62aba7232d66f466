/** Reads a valid command line, so that a run never waits for `commander` to load. */
import { type Command, Flags } from "./command";

export interface Invocation {
  readonly operands: readonly string[];
  readonly flags: Flags;
}

/** `null` for a request for help and for any mistake: `usage.ts` answers those. */
export function readArguments(command: Command, words: readonly string[]): Invocation | null {
  const operands: string[] = [];
  const given = new Map<string, string[]>();
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    if (word === "--") {
      while (++index < words.length) operands.push(words[index]);
    } else if (!/^--|^-[a-zA-Z]+$/.test(word)) {
      operands.push(word);
    } else {
      const [spelled] = word.split("=", 1);
      const flag = command.flags.find(({ name }) => spelled === `--${name}`);
      if (!flag || (!flag.value && spelled !== word)) return null;
      const values = given.get(flag.name) ?? [];
      given.set(flag.name, values);
      if (!flag.value) continue;
      const value = spelled === word ? words[++index] : word.slice(spelled.length + 1);
      if (value === undefined || flag.choices?.includes(value) === false) return null;
      values.push(value);
    }
  }
  const least = command.operands.filter((operand) => operand.startsWith("<")).length;
  const most = command.operands.at(-1)?.includes("...") ? Infinity : command.operands.length;
  if (operands.length < least || operands.length > most) return null;
  return { operands, flags: new Flags(given) };
}
