import { defineCodemod } from "exfmt";
import { pipeIntoThen } from "./support/called-functions";

export default defineCodemod({
  name: "pipe-into-anonymous-functions",
  description: "Pipes into `then/2` rather than into an `fn` that is called on the spot",
  reason: "`then/2` says the same without the trailing `.()`. It needs Elixir 1.12.",
  check: "Credo.Check.Readability.PipeIntoAnonymousFunctions",
  category: "Pipes",
  groups: ["credo", "idioms"],
  safety: "safe",
  words: [").("],
  examples: [
    { before: "n |> (fn x -> x * 2 end).() |> f()", after: "n |> then(fn x -> x * 2 end) |> f()" },
    {
      before: "n |> (fn x, y -> x * y end).(2) |> f()",
      after: "n |> (fn x, y -> x * y end).(2) |> f()",
      reports: 1,
    },
  ],
  run: (file) => pipeIntoThen(file, "fn"),
});
