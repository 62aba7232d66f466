/** Trimming and padding, whose new functions take a string where the old took a character. */
import { type Codemod, type Quoted, build, is } from "exfmt";
import { deprecation, isAvailable } from "./deprecation";

/** The old name, the new one, and the arguments that come before the character. */
type Row = readonly [old: string, replacement: string, sample: readonly string[]];

const ROWS: readonly Row[] = [
  ["strip", "trim", ['"- tea -"']],
  ["lstrip", "trim_leading", ['"- tea -"']],
  ["rstrip", "trim_trailing", ['"- tea -"']],
  // To justify on the left is to pad the end.
  ["ljust", "pad_trailing", ['"tea"', "5"]],
  ["rjust", "pad_leading", ['"tea"', "5"]],
];

function characterOf(code: Quoted | undefined): string | null {
  const point = is(code, "integer") ? Number(code.args[0]) : Infinity;
  const isSurrogate = point >= 0xd800 && point <= 0xdfff;
  return point > 0x10ffff || isSurrogate ? null : String.fromCodePoint(point);
}

function codemod([name, newName, sample]: Row): Codemod {
  const [old, replacement] = [`String.${name}`, `String.${newName}`];
  const shown = sample.join(", ");
  return deprecation({
    name: old,
    description: `Turns ${old} into ${replacement}`,
    reason: "A character such as `?-` becomes a string. One that is not a literal is reported.",
    words: [name],
    examples: [
      {
        before: `${old}(${shown})\n|> ${old}(${[...sample.slice(1).map(() => "7"), "?-"].join(", ")})\n`,
        after: `${replacement}(${shown})\n|> ${replacement}(${[...sample.slice(1).map(() => "7"), '"-"'].join(", ")})\n`,
      },
    ],
    run(file) {
      for (const call of file.calls(`${old}/${sample.length}`)) {
        if (isAvailable(file, call, replacement, "1.3")) file.retarget(call, replacement);
      }
      for (const call of file.calls(`${old}/${sample.length + 1}`)) {
        const character = characterOf(call.args?.at(-1));
        if (!call.args || character === null)
          file.report(call, `use ${replacement}, and give it the character as <<char::utf8>>`);
        else if (isAvailable(file, call, replacement, "1.3"))
          file.retarget(call, replacement, [...call.args.slice(0, -1), build.string(character)]);
      }
    },
  });
}

export default ROWS.map(codemod);
