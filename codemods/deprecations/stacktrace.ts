import { quote } from "exfmt";
import { rescuerOf } from "../support/shapes";
import { deprecation, isAvailable } from "./deprecation";

export default deprecation({
  name: "System.stacktrace",
  description: "Turns System.stacktrace/0 into `__STACKTRACE__`",
  reason: "`__STACKTRACE__` works only in `rescue` and `catch`, so a call elsewhere is reported.",
  words: ["stacktrace"],
  examples: [
    {
      before: "try do\n  run()\nrescue\n  error -> reraise error, System.stacktrace()\nend\n",
      after: "try do\n  run()\nrescue\n  error -> reraise error, __STACKTRACE__\nend\n",
    },
    { before: "System.stacktrace()\n", after: "System.stacktrace()\n", reports: 1 },
  ],
  run(file) {
    for (const call of file.calls("System.stacktrace/0")) {
      if (!call.args || !rescuerOf(file, call.node))
        file.report(call, "use __STACKTRACE__, which works only in `rescue` and `catch`");
      else if (isAvailable(file, call, "__STACKTRACE__", "1.7"))
        file.replace(call, quote`__STACKTRACE__`);
    }
  },
});
