/** The entry points of the bundle: one for the executable, and one for its worker threads. */
import { toProblem } from "../problems/problem";
import type * as Enforcing from "../runner/enforcing";
import { type Command, Flags, Status } from "./command";
import { COMMANDS } from "./commands";
import { showError } from "./reporters/text";

function takes({ operands }: Command, count: number): boolean {
  const least = operands.filter((operand) => operand.startsWith("<")).length;
  const most = operands.at(-1)?.includes("...") ? Infinity : operands.length;
  return least <= count && count <= most;
}

async function dispatch(words: readonly string[]): Promise<Status> {
  const [name, ...operands] = words;
  // A command line with no flag has nothing to parse, and need not wait for `commander` to load.
  if (Object.hasOwn(COMMANDS, name) && !operands.some((word) => /^-./.test(word))) {
    const { command } = await COMMANDS[name]();
    if (takes(command, operands.length)) return command.run(operands, new Flags());
  }
  const read = await (await import("./arguments")).readArguments(words);
  return typeof read === "object" ? read.command.run(read.operands, read.flags) : read;
}

export async function main(): Promise<void> {
  // Should the event loop run dry before a command ends, that must not look like success.
  process.exitCode = Status.Error;
  try {
    process.exitCode = await dispatch(process.argv.slice(2));
  } catch (error) {
    process.exitCode = Status.Error;
    showError(toProblem(error));
  }
}

/** For the bundle of `format` and `check`, which has no codemods of its own. */
export const enforce: typeof Enforcing.enforce = async (...args) =>
  (await import("../runner/enforcing")).enforce(...args);

export async function work(): Promise<void> {
  await (await import("../runner/threads")).serve();
}
