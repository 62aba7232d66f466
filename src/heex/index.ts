/** Phoenix templates, as LiveView reads and formats them. Load this only where there are some. */
export { type ComponentName, type EmbeddedCode, embeddedCode } from "./parse/embedded";
export { formatTemplate, sigilFormatter } from "./format";
export type { HeexOptions } from "./options";
export { settleTemplate, sigilSettler } from "./settle";
