/** Help, the version, and what is wrong with a command line. */
import { CommanderError, Option, Command as Program } from "commander";
import { description, version } from "../../package.json";
import { Refusal } from "../project/problem";
import { type Command, Status } from "./command";
import { COMMANDS } from "./commands";
import { printable, stderr, stdout } from "./output";

function examplesText(examples: Command["examples"]): string {
  const shown = examples.map(([commandLine, purpose]) => `  # ${purpose}\n  ${commandLine}`);
  return `\nExamples:\n${shown.join("\n\n")}`;
}

function describe(program: Program, command: Command): void {
  program.description(command.description).addHelpText("after", examplesText(command.examples));
  for (const operand of command.operands) program.argument(operand);
  for (const { name, value, choices, help } of command.flags) {
    const option = new Option(value ? `--${name} <${value}>` : `--${name}`, help ?? "");
    program.addOption((choices ? option.choices(choices) : option).hideHelp(help === null));
  }
}

export async function explainUsage(words: readonly string[]): Promise<Status> {
  const program = new Program("exfmt")
    .description(description)
    .version(version)
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .exitOverride()
    .showHelpAfterError("Add --help to see what exfmt takes.")
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
      outputError: (text, write) => write(`exfmt: ${text.split("\n").map(printable).join("\n")}`),
    });
  const firstExamples = [];
  // The bundle that `format` and `check` run from holds no other command.
  for (const name of Object.hasOwn(COMMANDS, words[0]) ? [words[0]] : Object.keys(COMMANDS)) {
    const { command } = await COMMANDS[name]();
    describe(program.command(name), command);
    firstExamples.push(...command.examples.slice(0, 1));
  }
  program.addHelpText("after", examplesText(firstExamples));
  // `exfmt help` ends with whatever status the process has.
  process.exitCode = Status.Done;
  try {
    program.parse(words, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? Status.Done : Status.Error;
  }
  throw new Refusal("the command must come first; see exfmt --help");
}
