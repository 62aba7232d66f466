/** Has `commander` read a command line, and answer requests for help and mistakes. */
import { CommanderError, Option, Command as Program } from "commander";
import { description, version } from "../../package.json";
import { UserError } from "../problems/problem";
import { printable } from "../problems/wording";
import { type Command, type Flag, type FlagValue, Flags, Status } from "./command";
import { COMMANDS } from "./commands";
import { stderr, stdout } from "./output";

export interface Invocation {
  readonly command: Command;
  readonly operands: readonly string[];
  readonly flags: Flags;
}

/** Hides the dash of a pattern such as `-$x` from `commander`. No argument can hold this character. */
const MASK = "\0";
const DASHED_OPERAND = /^-(?!-|[a-zA-Z]*$)/;

const unmasked = (word: string): string => (word.startsWith(MASK) ? word.slice(1) : word);

/** Mix also takes a switch as `--verbose=true` and `--verbose=false`. */
function respelled(words: readonly string[], flags: readonly Flag[]): string[] {
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  return words.map((word, index) => {
    if (index >= end) return word;
    const [, name, value] = /^--([\w-]+)=(true|false)$/.exec(word) ?? [];
    if (flags.some((flag) => flag.name === name && !flag.value)) {
      return value === "true" ? `--${name}` : `--no-${name}`;
    }
    return index > 0 && DASHED_OPERAND.test(word) ? MASK + word : word;
  });
}

function examplesText(examples: Command["examples"]): string {
  const shown = examples.map(([commandLine, purpose]) => `  # ${purpose}\n  ${commandLine}`);
  return `\nExamples:\n${shown.join("\n\n")}`;
}

/** Tells `commander` of a command. What it then reads of the flags goes into the returned map. */
function describe(program: Program, command: Command): Map<string, FlagValue> {
  const given = new Map<string, FlagValue>();
  program.description(command.description).addHelpText("after", examplesText(command.examples));
  for (const operand of command.operands) program.argument(operand);
  for (const { name, value, choices, help } of command.flags) {
    const option = new Option(value ? `--${name} <${value}>` : `--${name}`, help ?? "");
    program.addOption((choices ? option.choices(choices) : option).hideHelp(help === null));
    program.on(`option:${name}`, (text: string) => {
      given.set(name, value ? [...new Flags(given).values(name), unmasked(text)] : true);
    });
    if (value) continue;
    // As in Mix, `no-` before any switch turns it off.
    program.addOption(new Option(`--no-${name}`).hideHelp());
    program.on(`option:no-${name}`, () => given.set(name, false));
  }
  return given;
}

/** Gives a status instead if the command line asked for help or was wrong, and has had its answer. */
export async function readArguments(words: readonly string[]): Promise<Invocation | Status> {
  const program = new Program("exfmt")
    .description(description)
    .version(version)
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .exitOverride()
    .showHelpAfterError("Add --help to see what exfmt takes.")
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
      outputError(text, write) {
        write(`exfmt: ${text.replaceAll(MASK, "").split("\n").map(printable).join("\n")}`);
      },
    });
  const commands: Command[] = [];
  let invocation: Invocation | undefined;
  // The bundle that `format` and `check` run from holds no other command.
  const isNamed = Object.hasOwn(COMMANDS, words[0]);
  for (const name of isNamed ? [words[0]] : Object.keys(COMMANDS)) {
    const { command } = await COMMANDS[name]();
    const subprogram = program.command(name);
    const given = describe(subprogram, command);
    subprogram.action(() => {
      invocation = { command, operands: subprogram.args.map(unmasked), flags: new Flags(given) };
    });
    commands.push(command);
  }
  program.addHelpText("after", examplesText(commands.map(({ examples }) => examples[0])));
  // `exfmt help` ends with whatever status the process has.
  const status = process.exitCode;
  process.exitCode = Status.Done;
  try {
    program.parse(isNamed ? respelled(words, commands[0].flags) : words, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? Status.Done : Status.Error;
  } finally {
    process.exitCode = status;
  }
  if (!invocation || !isNamed) throw new UserError("the command must come first; see exfmt --help");
  return invocation;
}
