/** Elixir source, with the templates in its `~H` sigils and the examples in its docs. */
import { parseSource } from "../parser/parse";
import { loadCodeFormatter } from "./elixir-code";
import { type FileFormatter, LEAVE_ALONE, type Language, type ProjectOptions } from "./language";
import { usesMarkdownPlugin } from "./markdown";

/** `code`, with the prose that the project formats and `text` seems to have. */
async function addProse(
  code: FileFormatter,
  options: ProjectOptions,
  text: string,
  path = "",
): Promise<FileFormatter> {
  // ExUnit cannot run the examples of a script, and the plugin leaves them.
  const docs = options.doctests === true && !path.endsWith(".exs") && /iex[>(]/.test(text);
  const sigils = usesMarkdownPlugin(options) && text.includes("~M");
  if (!docs && !sigils) return code;
  return (await import("./prose")).withProse(code, { docs, sigils }, options, text);
}

export const elixir: Language = {
  title: "Elixir",
  extensions: [".exs", ".ex"],
  editorIds: ["elixir"],
  reader: "elixir",
  isFormatted: ({ leavesCode }) => !leavesCode,
  async loadFormatter(options, text, path) {
    if (options.keepsBlankFile && (text === "" || text === "\n")) return LEAVE_ALONE;
    return addProse(await loadCodeFormatter(options, text), options, text, path);
  },
  loadExtras: (options, text, path) => addProse(LEAVE_ALONE, options, text, path),
  tree: (text) => parseSource(text).quoted,
};
