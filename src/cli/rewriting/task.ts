/** What `codemod`, `rewrite` and `rename` do to one file, on whichever thread. It writes nothing. */
import { curlyBodies } from "../../project/curly-bodies";
import type { Hunk } from "../../project/diff";
import { Refusal } from "../../project/problem";
import { encode } from "../../project/read";
import { formatterFor } from "../../project/settle";
import type { OptionValues } from "../../rewrite/codemod";
import { CodemodError, type Finding, applyCodemods, isRelevant } from "../../rewrite/run";
import type { FileTask } from "../tasks";
import { type Plan, codemodsOf } from "./plan";
import { exportsAmong, oldestElixirs } from "./project-facts";

export interface RewriteInput {
  readonly plan: Plan;
  readonly options: OptionValues;
  readonly elixir: string | undefined;
  readonly willWrite: boolean;
  readonly isInteractive: boolean;
  readonly isAllOrNothing: boolean;
  /** All the files of the run. */
  readonly paths: readonly string[];
}

export interface RewriteResult {
  /** `null` if the file stays as it is. */
  readonly edit: { readonly before: Uint8Array; readonly after: Uint8Array } | null;
  readonly hunks: readonly Hunk[];
  readonly changed: readonly Finding[];
  readonly left: readonly Finding[];
  readonly warnings: readonly Finding[];
  /** A change was declined, and the others are of no use without it. */
  readonly isCancelled?: boolean;
}

const UNTOUCHED: RewriteResult = { edit: null, hunks: [], changed: [], left: [], warnings: [] };

export async function prepare(input: RewriteInput): Promise<FileTask<RewriteResult>> {
  const { plan, options, willWrite } = input;
  const codemods = await codemodsOf(plan);
  const exportsOf = exportsAmong(input.paths);
  const hasCurlyBodies = curlyBodies();
  const oldestElixir = oldestElixirs();
  const asker = input.isInteractive
    ? new (await import("./asker")).Asker(input.isAllOrNothing)
    : null;
  const docs = plan.kind === "rename" ? await import("../../rewrite/doctests") : null;

  return async ({ bytes, text, encoding }, file) => {
    if (!codemods.some((codemod) => isRelevant(codemod, text))) return UNTOUCHED;
    const { path } = file;
    const formatter = await formatterFor(text, file);
    let outcome;
    try {
      outcome = applyCodemods(text, codemods, {
        path,
        options,
        exportsOf,
        hasCurlyBodies,
        openDocs: docs?.doctestParts,
        elixir: input.elixir ?? oldestElixir(file.settings.root),
        format: formatter.settle,
        accept: asker
          ? (change, before, after) => asker.accepts(path, change, before, after)
          : undefined,
        isOnePass: plan.kind !== "codemod",
      });
    } catch (error) {
      throw error instanceof CodemodError
        ? new Refusal(`left as it is, because ${error.message}`)
        : error;
    }

    if (asker?.isCancelled) return { ...UNTOUCHED, isCancelled: true };
    const { changed, warnings } = outcome;
    const left = willWrite ? outcome.left : outcome.leftBefore;
    if (outcome.text === text) return { ...UNTOUCHED, left };
    const after = encode(outcome.text, encoding);
    // A diff must have the bytes of the file, mark included, for `git apply` to take it.
    const shown = encoding.startsWith("UTF-8")
      ? [bytes.toString(), after.toString()]
      : [text, outcome.text];
    const hunks = willWrite
      ? []
      : (await import("../../project/diff")).hunksBetween(shown[0], shown[1]);
    return { edit: { before: bytes, after }, hunks, changed, left, warnings };
  };
}
