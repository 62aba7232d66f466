/** The group `deprecations`. */
import type { Codemod } from "exfmt";
import attributes from "./attributes";
import bitwise from "./bitwise";
import eexComments from "./eex-comments";
import files from "./files";
import filterMap from "./filter-map";
import mixCli from "./mix-cli";
import mixConfig from "./mix-config";
import negations from "./negations";
import newArguments from "./new-arguments";
import ranges from "./ranges";
import rareForms from "./rare-forms";
import rareFunctions from "./rare-functions";
import renames from "./renames";
import reports from "./reports";
import sigils from "./sigils";
import sizePin from "./size-pin";
import stacktrace from "./stacktrace";
import strings from "./strings";
import timeUnits from "./time-units";

const all: Codemod[] = [
  ...[bitwise, files, negations, newArguments, ranges, renames, reports, sigils, strings].flat(),
  ...attributes,
  ...[eexComments, filterMap, mixCli, mixConfig, rareForms, rareFunctions],
  ...[sizePin, stacktrace, timeUnits],
];

export default all.sort((a, b) => (a.name < b.name ? -1 : 1));
