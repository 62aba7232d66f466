import { build, atomName } from "exfmt";
import { receivingCall } from "../support/shapes";
import { deprecation, isAvailable } from "./deprecation";

const PLURAL = /^(?:(milli|micro|nano)_?)?seconds$/;

/** Where Elixir's functions take a time unit, counting from 0. */
const POSITIONS: Readonly<Record<string, Readonly<Record<string, readonly number[]>>>> = {
  DateTime: { add: [2], diff: [2], from_unix: [1], "from_unix!": [1], to_unix: [1] },
  NaiveDateTime: { add: [2], diff: [2] },
  System: {
    convert_time_unit: [1, 2],
    monotonic_time: [0],
    os_time: [0],
    system_time: [0],
    time_offset: [0],
  },
  Time: { add: [2], diff: [2] },
};

export default deprecation({
  name: "time-units",
  description: "Turns `:seconds` and the other plural time units into `:second` and so on",
  reason:
    "Only arguments of System, DateTime, NaiveDateTime and Time are changed. Libraries such as " +
    "Timex have plural units of their own.",
  words: ["seconds"],
  examples: [
    {
      before: "System.convert_time_unit(2, :seconds, :milliseconds)\n",
      after: "System.convert_time_unit(2, :second, :millisecond)\n",
    },
    { before: "Timex.diff(a, b, :seconds)\n", after: "Timex.diff(a, b, :seconds)\n", reports: 0 },
  ],
  run(file) {
    for (const atom of file.nodes("atom")) {
      const plural = PLURAL.exec(atomName(atom) ?? "");
      const taken = plural && receivingCall(file, atom);
      if (!plural || !taken) continue;
      const { call, position } = taken;
      const isUnit = Object.entries(POSITIONS).some(
        ([module, functions]) =>
          Object.hasOwn(functions, call.name) &&
          functions[call.name].includes(position) &&
          call.reaches(module),
      );
      const unit = `${plural[1] ?? ""}second`;
      if (isUnit && isAvailable(file, atom, `:${unit}`, "1.4"))
        file.replace(atom, build.atom(unit));
    }
  },
});
