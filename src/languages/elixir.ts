/** Elixir source, with the templates in its `~H` sigils. */
import { parseSource } from "../parser/parse";
import { loadCodeFormatter } from "./elixir-code";
import type { Language } from "./language";

export const elixir: Language = {
  title: "Elixir",
  extensions: [".exs", ".ex"],
  editorIds: ["elixir"],
  reader: "elixir",
  isFormatted: () => true,
  loadFormatter: loadCodeFormatter,
  tree: (text) => parseSource(text).quoted,
};
