/** Arguments of `File` and `IO` that have moved or have another spelling. */
import {
  type Codemod,
  type Quoted,
  build,
  is,
  isBareList,
  mayHaveEffects,
  quote,
  atomName,
  isOperator,
} from "exfmt";
import { bindsVariables, receivingCall, withUsualParens } from "../support/shapes";
import { deprecation, isAvailable } from "./deprecation";

const WRITE = 'File.write!("a.txt", "tea")\n';

const isModes = (code: Quoted): boolean => is(code, "list") || isBareList(code);
const isSize = (code: Quoted): boolean =>
  is(code, "integer") || atomName(code) === "line" || isOperator(code, "*");

const STREAM = "File.stream!(path, line_or_bytes, modes)";

const stream = deprecation({
  name: "File.stream!",
  description: "Swaps the modes and the size in File.stream!/3",
  reason:
    "The size now comes before the modes. One of the two has to be a literal, to tell which " +
    "order a call has.",
  words: ["stream!"],
  examples: [
    {
      before: `${WRITE}File.stream!("a.txt", [:raw], 2) |> Enum.to_list()\n`,
      after: `${WRITE}File.stream!("a.txt", 2, [:raw]) |> Enum.to_list()\n`,
    },
    { before: "File.stream!(path, a, b)\n", after: "File.stream!(path, a, b)\n", reports: 1 },
  ],
  run(file) {
    for (const call of file.calls("File.stream!/3")) {
      const [path, second, third] = call.args ?? [];
      if (call.args && (isSize(second) || isModes(third))) continue;
      if (!call.args || !(isModes(second) || isSize(third)))
        file.report(call, `use ${STREAM}; it is not plain which order this call has`);
      else if (mayHaveEffects(second) && mayHaveEffects(third))
        file.report(call, `use ${STREAM}; the swap would reorder the calls in the arguments`);
      else if (isAvailable(file, call, STREAM, "1.16"))
        file.retarget(call, "File.stream!", [path, third, second]);
    }
  },
});

function copy(name: "cp" | "cp_r"): Codemod {
  const sample = (last: string): string =>
    `${WRITE}File.write!("b.txt", "milk")\nFile.${name}("a.txt", "b.txt", ${last})\nFile.read!("b.txt")\n`;
  return deprecation({
    name: `File.${name}`,
    description: `Turns the callback of File.${name}/3 and ${name}!/3 into \`on_conflict:\``,
    reason: "Only a literal `fn` or capture is changed, as a variable may hold options already.",
    words: [name],
    examples: [
      {
        before: sample("fn _, _ -> false end"),
        after: sample("on_conflict: fn _, _ -> false end"),
      },
    ],
    run(file) {
      for (const target of [`File.${name}`, `File.${name}!`]) {
        for (const call of file.calls(`${target}/3`)) {
          const [from, to, callback] = call.args ?? [];
          if (!is(callback, "fn") && !is(callback, "capture")) continue;
          if (isAvailable(file, call, "`on_conflict:`", "1.14"))
            file.retarget(call, target, [from, to, build.keywords({ on_conflict: callback })]);
        }
      }
    },
  });
}

function read(name: "read" | "binread"): Codemod {
  const open = 'File.write!("a.txt", "")\ndevice = File.open!("a.txt")\n';
  return deprecation({
    name: `IO.${name}`,
    description: `Turns \`:all\` into \`:eof\` in IO.${name}`,
    reason: 'With `:eof`, empty input gives `:eof` where it gave `""`, so a `with` puts that back.',
    ...(name === "read" && {
      safety: "review",
      caution: 'An empty device in charlist mode now gives "" where it gave [].',
    }),
    words: [":all"],
    examples: [
      {
        before: `${open}IO.${name}(device, :all)\n`,
        after: `${open}with :eof <- IO.${name}(device, :eof), do: ""\n`,
      },
    ],
    run(file) {
      for (const all of file.nodes("atom").filter((atom) => atomName(atom) === "all")) {
        const call = receivingCall(file, all)?.call;
        if (call?.name !== name || !call.reaches("IO") || call.args?.at(-1) !== all) continue;
        if (!isAvailable(file, call, "`:eof`", "1.13")) continue;
        if (bindsVariables(call.args)) {
          file.report(call, 'use `:eof`, which gives `:eof` and not "" for empty input');
          continue;
        }
        file.together(() => {
          const tree = quote`with(:eof <- ${call.node}, do: "")`;
          file.replace(call.node, withUsualParens(file, call.node, tree));
          file.replace(all, build.atom("eof"));
        });
      }
    },
  });
}

export default [copy("cp"), copy("cp_r"), stream, read("binread"), read("read")];
