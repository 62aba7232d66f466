/** What the package exports from this folder. It is public, and stays. */
export { type Variables, variablesOf } from "../names/variables";
export type { Arranged } from "./arrangement";
export type { Target } from "./changes";
export { type Code, type CodeSettings, type Context, readCode } from "./code";
export type { CodeFile, FileSettings } from "./code-file";
export {
  type Codemod,
  type CodemodOption,
  type Example,
  type OptionValues,
  defineCodemod,
} from "./codemod";
export { mayHaveEffects } from "./patterns/effects";
export type { Match } from "./patterns/find";
export { CodemodError, type Finding, type Outcome, type RunSettings, applyCodemods } from "./run";
export { testCodemod } from "./tester";
