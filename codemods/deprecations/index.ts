/** The group `deprecations`. */
import type { Codemod } from "exfmt";
import bitwise from "./bitwise";
import files from "./files";
import filterMap from "./filter-map";
import mixConfig from "./mix-config";
import negations from "./negations";
import newArguments from "./new-arguments";
import ranges from "./ranges";
import renames from "./renames";
import reports from "./reports";
import sigils from "./sigils";
import sizePin from "./size-pin";
import strings from "./strings";
import timeUnits from "./time-units";

const all: Codemod[] = [
  ...[bitwise, files, negations, newArguments, ranges, renames, reports, sigils, strings].flat(),
  ...[filterMap, mixConfig, sizePin, timeUnits],
];

export default all.sort((a, b) => (a.name < b.name ? -1 : 1));
