/** Every kind of file. Code elsewhere asks a language's entry, and never looks at an extension. */
import { elixir } from "./elixir";
import { type FileFormatter, LEAVE_ALONE, type Language, type ProjectOptions } from "./language";
import { markdown } from "./markdown";
import { template } from "./template";

/** Any file that no other entry claims. */
const other: Language = {
  title: "text",
  extensions: [],
  editorIds: [],
  reader: null,
  isFormatted: () => false,
  loadFormatter: async () => LEAVE_ALONE,
};

export const LANGUAGES = { elixir, template, markdown, other };

/** A file carries its language by name, as an entry cannot cross threads. */
export type LanguageName = keyof typeof LANGUAGES;

const NAMES = Object.keys(LANGUAGES) as LanguageName[];

export function languageOf(path: string): LanguageName {
  for (const name of NAMES) {
    for (const extension of LANGUAGES[name].extensions) if (path.endsWith(extension)) return name;
  }
  return "other";
}

export function languageForEditor(id: string): LanguageName {
  return NAMES.find((name) => LANGUAGES[name].editorIds.includes(id.toLowerCase())) ?? "other";
}

/** Whether `search` and the codemods read the file at `path`. */
export function holdsCode(path: string): boolean {
  return LANGUAGES[languageOf(path)].reader !== null;
}

/** Whether the file is a template that is compiled into a module, even in EEx, which exfmt does not read. */
export function isTemplate(path: string): boolean {
  return /\.[hl]?eex$/.test(path);
}

/** Whether the file is Markdown of any kind, whether or not exfmt formats that kind. */
export function isMarkdown(path: string): boolean {
  return /\.(?:live|cheat)?md$/.test(path);
}

/** Whether Mix finds the file by its name and runs it, and does not compile it. */
export function isScript(path: string): boolean {
  return path.endsWith(".exs");
}

interface ConfiguredFile {
  readonly path?: string;
  readonly language: LanguageName;
  readonly settings: { readonly options: ProjectOptions };
}

export function isFormatted({ language, settings, path }: ConfiguredFile): boolean {
  return LANGUAGES[language].isFormatted(settings.options, path);
}

/** The formatter for a file whose content is `text`. */
export async function formatterFor(text: string, file: ConfiguredFile): Promise<FileFormatter> {
  const { language, settings, path } = file;
  return isFormatted(file)
    ? LANGUAGES[language].loadFormatter(settings.options, text, path)
    : LEAVE_ALONE;
}

/** The formatter for a file that `mix format` has had, which does not know the `exfmt:` key. */
export async function extrasFor(text: string, file: ConfiguredFile): Promise<FileFormatter> {
  const { language, settings, path } = file;
  const { loadExtras } = LANGUAGES[language];
  return loadExtras && isFormatted(file) ? loadExtras(settings.options, text, path) : LEAVE_ALONE;
}
