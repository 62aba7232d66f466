/**
 * A plugin may change the code, so its result cannot be compared with the source. But exfmt knows
 * the code and the templates that `mix format` itself would harm, and keeps those from it.
 */
import type { SourceFile } from "../../config/workspace";
import { formatterFor } from "../../languages/index";
import { UserError } from "../../problems/problem";
import { ElixirSyntaxError } from "../../tokenizer/error";
import type { LeftPiece } from "../../verify/settle";

async function firstPieceAtRisk(file: SourceFile, text: string): Promise<LeftPiece | undefined> {
  const { options, missing } = file.settings;
  // Without the project's options or its version's layout, exfmt cannot tell what Mix does.
  if (missing.some(({ kind }) => kind === "style" || kind === "configuration")) return undefined;
  // The notes about examples and fences are not about harm.
  const settings = { options: { ...options, doctests: false, fencesIn: [] } };
  const formatter = await formatterFor(text, { ...file, settings });
  try {
    // `mix format` does not know these comments, so they protect nothing.
    return formatter.settle(text.replaceAll("exfmt:off", "exfmt-off")).left[0];
  } catch (error) {
    if (error instanceof ElixirSyntaxError || error instanceof UserError) return undefined;
    throw error;
  }
}

/** For a `text` that Mix would change. Throws `UserError` if that would harm a piece of it. */
export async function refuseHarm(file: SourceFile, text: string): Promise<void> {
  const piece = await firstPieceAtRisk(file, text);
  if (!piece) return;
  throw new UserError("left the whole file as it is, because mix format would harm it here", {
    place: { line: piece.line, column: piece.column },
    related: piece,
  });
}
