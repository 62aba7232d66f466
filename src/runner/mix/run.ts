/** One run of a project's own formatter, on any number of texts. This runs the project's code. */
import { isUtf8 } from "node:buffer";
import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import { isFile } from "../../files/disk";
import { UserError, systemReason } from "../../problems/problem";
import { nameOf } from "../../problems/wording";
import { MIX_SCRIPT } from "./script";

/** The flags of the command line that `mix format` has too. */
export interface MixOptions {
  readonly dotFormatter?: string;
  readonly migrate?: boolean;
}

export interface MixText {
  readonly path: string;
  readonly text: string;
}

export type MixAnswer = { readonly text: string } | { readonly error: string };

const SHOWN_LINES = 12;

function environmentFor({ dotFormatter, migrate }: MixOptions): NodeJS.ProcessEnv {
  return {
    ...process.env,
    // In a hook these name the project's repository, and Mix would take it for each git dependency's.
    GIT_DIR: undefined,
    GIT_WORK_TREE: undefined,
    GIT_INDEX_FILE: undefined,
    EXFMT_DOT_FORMATTER: dotFormatter && resolve(dotFormatter),
    EXFMT_MIGRATE: migrate === undefined ? undefined : String(migrate),
  };
}

function spawnMix(cwd: string, script: string, options: MixOptions): SpawnSyncReturns<string> {
  const settings = { cwd, env: environmentFor(options), input: "", maxBuffer: Infinity };
  // On Windows `mix` is a batch file, which only a shell can start.
  return process.platform === "win32"
    ? spawnSync(`mix loadconfig "${script}"`, { ...settings, encoding: "utf8", shell: true })
    : spawnSync("mix", ["loadconfig", script], { ...settings, encoding: "utf8" });
}

/** What Mix printed from its error on, without the stack trace. */
function complaintIn(output: string): string {
  const lines = output.split(/\r?\n/).filter((line) => /\S/.test(line) && !/^ {4}\S/.test(line));
  return lines.slice(-SHOWN_LINES).join(" ").replace(/\s+/g, " ").trim();
}

function checkRun(
  folder: string,
  { error, status, signal, stdout, stderr }: SpawnSyncReturns<string>,
): void {
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ENOENT") {
    throw new UserError("--mix needs Elixir, and there is no `mix` on the PATH");
  }
  if (status === 0) return;
  const cause = error ? systemReason(error) : complaintIn(stderr || stdout);
  const where = nameOf(folder) === "." ? "" : ` in ${nameOf(folder)}`;
  throw new UserError(`mix failed${where}: ${cause || `it ended with ${signal ?? status}`}`);
}

function answerAt(stem: string): MixAnswer {
  if (isFile(`${stem}.error`)) return { error: complaintIn(readFileSync(`${stem}.error`, "utf8")) };
  if (!isFile(`${stem}.out`)) return { error: "it ended without formatting this file" };
  const bytes = readFileSync(`${stem}.out`);
  return isUtf8(bytes) ? { text: bytes.toString() } : { error: "its result is not UTF-8" };
}

/** `folder` is where one would type `mix format`. Throws `UserError` if Mix cannot do its work. */
export function runMix(
  folder: string,
  texts: readonly MixText[],
  options: MixOptions,
): MixAnswer[] {
  let exchange: string | undefined;
  try {
    const scratch = (exchange = mkdtempSync(join(tmpdir(), "exfmt-mix-")));
    // Mix finds a file's `subdirectories` by comparing its path with the real current folder.
    const realFolder = realpathSync(folder);
    const paths = texts.map(({ path }) => `${resolve(realFolder, relative(folder, path))}\0`);
    writeFileSync(join(scratch, "paths"), paths.join(""));
    texts.forEach(({ text }, index) => writeFileSync(join(scratch, `${index}.in`), text));
    const script = join(scratch, "format.exs");
    writeFileSync(script, MIX_SCRIPT);
    checkRun(folder, spawnMix(folder, script, options));
    return texts.map((_, index) => answerAt(join(scratch, String(index))));
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(`cannot hand the files to mix: ${systemReason(error)}`);
  } finally {
    if (exchange) rmSync(exchange, { recursive: true, force: true });
  }
}
