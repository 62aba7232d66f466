import { defineCodemod } from "exfmt";
import { pipeIntoThen } from "./support/called-functions";

export default defineCodemod({
  name: "pipe-into-capture",
  description: "Pipes into `then/2` rather than into a capture that is called on the spot",
  reason: "`then/2` says the same without the trailing `.()`. It needs Elixir 1.12.",
  category: "Pipes",
  groups: ["idioms"],
  safety: "safe",
  words: [").("],
  examples: [{ before: "n |> (&{:ok, &1}).() |> f()", after: "n |> then(&{:ok, &1}) |> f()" }],
  run: (file) => pipeIntoThen(file, "capture"),
});
