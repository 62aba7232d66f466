/** `--mix`: the project's own formatter does the files that exfmt cannot fully format. */
import type { SourceFile } from "../../config/workspace";
import { bytesOf, readSource } from "../../files/read";
import { LANGUAGES } from "../../languages/index";
import { UserError, toProblem } from "../../problems/problem";
import { ElixirSyntaxError } from "../../tokenizer/error";
import type { RevisedFile, Revision } from "../format-task";
import type { Outcome } from "../tasks";
import { refuseHarm } from "./harm";
import { type MixAnswer, type MixOptions, runMix } from "./run";

function syntaxErrorIn({ language }: SourceFile, text: string): ElixirSyntaxError | null {
  try {
    LANGUAGES[language].tree?.(text);
    return null;
  } catch (error) {
    if (error instanceof ElixirSyntaxError) return error;
    throw error;
  }
}

/** A plugin may change the code, so all that can be checked is that the result still parses. */
function accepted(file: SourceFile, before: string, answer: MixAnswer): string {
  if ("error" in answer) {
    throw syntaxErrorIn(file, before) ?? new UserError(`mix format failed: ${answer.error}`);
  }
  if (answer.text !== before && syntaxErrorIn(file, answer.text) && !syntaxErrorIn(file, before)) {
    throw new UserError("left as it is, because mix format would give text that does not parse");
  }
  return answer.text;
}

/** For one text, as an editor asks. Throws `ElixirSyntaxError` or `UserError`. */
export function formatTextWithMix(file: SourceFile, text: string): string {
  const [answer] = runMix(file.settings.mixFolder, [{ path: file.path, text }], {});
  return accepted(file, text, answer);
}

function currentRevision(file: RevisedFile): Revision {
  if (file.revision) return file.revision;
  const source = readSource(file);
  return { source: bytesOf(source), text: source.text, rules: [], isFormatted: false };
}

/** Runs `mix` once for each project among `files`. The outcomes are in the order of `files`. */
export async function formatWithMix(
  files: readonly RevisedFile[],
  options: MixOptions,
): Promise<Outcome<Revision>[]> {
  const outcomes = new Array<Outcome<Revision>>(files.length);
  const projects = new Map<string, (Revision & { index: number; path: string })[]>();
  files.forEach((file, index) => {
    const { path, settings } = file;
    try {
      const entry = { ...currentRevision(file), index, path };
      if (!projects.get(settings.mixFolder)?.push(entry)) projects.set(settings.mixFolder, [entry]);
    } catch (error) {
      outcomes[index] = { problem: toProblem(error, path) };
    }
  });

  for (const [folder, entries] of projects) {
    let answers: MixAnswer[];
    try {
      answers = runMix(folder, entries, options);
    } catch (error) {
      for (const { index } of entries) outcomes[index] = { problem: toProblem(error) };
      continue;
    }
    for (const [position, { index, path, ...revision }] of entries.entries()) {
      try {
        const text = accepted(files[index], revision.text, answers[position]);
        if (text !== revision.text) await refuseHarm(files[index], revision.text);
        outcomes[index] = { result: { ...revision, text, isFormatted: true } };
      } catch (error) {
        outcomes[index] = { problem: toProblem(error, path, revision.text) };
      }
    }
  }
  return outcomes;
}
