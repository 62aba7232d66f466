/** A module plug is called by `init/1` and `call/2`, and a function plug is named by an atom. */
import { isCall, isOperator } from "../../quoted/guards";
import type { Framework } from "./framework";

export const plug: Framework = {
  roleOf({ summary: { exports } }, signature) {
    const isPlug = exports?.has("init/1") && exports.has("call/2");
    const isEntry = signature === "init/1" || signature === "call/2";
    return isPlug && isEntry ? "what Plug calls in a module plug" : null;
  },

  verdictOnAtom({ atom, taker }, names) {
    if (!isCall(taker, "plug")) return undefined;
    const [first] = taker.args;
    const named = isOperator(first, "when") ? first.args[0] : first;
    return named === atom ? names.local(atom, 2) : undefined;
  },
};
