/** The entry points of the bundle: one for the executable, and one for its worker threads. */
import { toProblem } from "../project/problem";
import { readArguments } from "./arguments";
import { Status } from "./command";
import { COMMANDS } from "./commands";
import { showError } from "./reporters/text";

async function dispatch(words: readonly string[]): Promise<Status> {
  if (Object.hasOwn(COMMANDS, words[0])) {
    const { command } = await COMMANDS[words[0]]();
    const invocation = readArguments(command, words.slice(1));
    if (invocation) return command.run(invocation.operands, invocation.flags);
  }
  return (await import("./usage")).explainUsage(words);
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

export async function work(): Promise<void> {
  await (await import("./threads")).serve();
}
