/** What the package exports from this folder. It is public, and stays. */
export type { Call, CallSpelling } from "./call";
export type { Definition } from "./definitions";
export type { ModuleExports } from "./module-exports";
export type { TemplateFile } from "./project-view";
export type { Import, Scope } from "./scope";
