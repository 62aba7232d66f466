/** What the settings of a configuration depend on, besides its own keys. */
import type { StyleOptions } from "../styles/style";
import type { Dependencies } from "./dependencies";
import type { OwnKey } from "./formatter-file/own-key";
import type { Surroundings } from "./script/host";

/** What the command line says, for every configuration. */
export interface Overrides extends StyleOptions {
  /** `--migrate`, which as in `mix format` does not reach into `subdirectories`. */
  readonly migrate?: boolean;
  /** `--mix`: a configuration that exfmt cannot use is then `missing`, and not an error. */
  readonly mix?: boolean;
}

/** What a top configuration shares with its `subdirectories`. `cwd` is its folder. */
export interface ConfigurationHost extends Surroundings {
  readonly dependencies: Dependencies;
  readonly overrides: Overrides;
}

export interface Situation extends ConfigurationHost {
  readonly folder: string;
  /** The Mix project that it lies in, then those of the configurations that list it. */
  readonly projects: readonly string[];
  /** The `exfmt:` key, with what it inherits. */
  readonly own: OwnKey;
}
