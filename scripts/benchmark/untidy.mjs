// Ways to spoil the layout of formatted code. Heredocs are left alone, as their lines are not layout.

/** The indexes of the lines that hold code and lie outside heredocs. */
function codeLines(lines) {
  let isInHeredoc = false;
  return lines.flatMap((line, index) => {
    const wasInHeredoc = isInHeredoc;
    if (/"""|'''/.test(line)) isInHeredoc = !isInHeredoc;
    return wasInHeredoc || line === "" ? [] : index;
  });
}

/** One line in the middle is indented too far. */
export function withEdit({ path, text }) {
  const lines = text.split("\n");
  const candidates = codeLines(lines);
  const index = candidates.find((each) => each >= lines.length / 2) ?? candidates.at(-1) ?? 0;
  return { path, text: lines.with(index, `   ${lines[index]}`).join("\n") };
}

const MARGINS = ["", " ", "\t", "      ", "   "];

/** Nearly every line is indented wrongly, and every third has wrong spaces around its commas too. */
export function untidy({ path, text }) {
  const lines = text.split("\n");
  for (const index of codeLines(lines)) {
    const code = lines[index].trimStart();
    lines[index] =
      MARGINS[index % MARGINS.length] + (index % 3 ? code : code.replaceAll(", ", " ,"));
  }
  return { path, text: lines.join("\n") };
}
