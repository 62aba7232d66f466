/** A Phoenix template in a file of its own. */
import type { Language } from "./language";

export const template: Language = {
  title: "HEEx",
  extensions: [".heex"],
  editorIds: ["phoenix-heex", "heex", "html-heex"],
  reader: "heex",
  isFormatted: ({ heex }) => heex === true,
  async loadFormatter(options) {
    const heex = await import("../heex/index");
    return { settle: (text) => heex.settleTemplate(text, options) };
  },
};
