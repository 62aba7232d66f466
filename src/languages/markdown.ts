/** Markdown and Livebook, of which only the `elixir` fences are formatted. */
import type { Language, ProjectOptions } from "./language";

/** Only MarkdownCodeBlockFormatter brings this extension. `markdown: true` does not. */
export const usesMarkdownPlugin = ({ fencesIn }: ProjectOptions): boolean =>
  fencesIn?.includes(".markdown") === true;

const loadFormatter: Language["loadFormatter"] = async (options, text) =>
  (await import("./prose")).loadFenceFormatter(options, text);

export const markdown: Language = {
  title: "Markdown",
  extensions: [".md", ".markdown", ".livemd"],
  editorIds: ["markdown"],
  reader: null,
  keepsEncoding: true,
  isFormatted: ({ fencesIn = [] }, path = ".md") =>
    fencesIn.some((extension) => path.endsWith(extension)),
  loadFormatter,
  loadExtras: loadFormatter,
};
