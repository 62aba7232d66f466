import { build, defineCodemod, is, updateMeta } from "exfmt";
import { nodesIn } from "../../support/shapes";
import { fixOrReport } from "../support/fix";

const NEEDLESSLY_QUOTED = /:["'][a-z_]\w*[?!]?["']|["'][a-z_]\w*[?!]?["']:/i;

export default defineCodemod({
  name: "prefer-unquoted-atoms",
  description: "Drops the quotes of an atom or a key that needs none",
  reason: "In quotes an atom is easily taken for a string.",
  check: "Credo.Check.Readability.PreferUnquotedAtoms",
  category: "Small things",
  groups: ["credo"],
  safety: "safe",
  words: [':"', '":', ":'", "':"],
  examples: [{ before: '[:"ok", :"not ok", "size": 1]', after: '[:ok, :"not ok", size: 1]' }],
  run(file) {
    if (!NEEDLESSLY_QUOTED.test(file.text)) return;
    for (const atom of nodesIn(file.tree)) {
      if (!is(atom, "atom") || NEEDLESSLY_QUOTED.exec(file.textOf(atom))?.index !== 0) continue;
      const bare = updateMeta(build.atom(atom.args[0].name), { format: atom.meta.format });
      fixOrReport(file, atom, () => file.replace(atom, bare));
    }
  },
});
