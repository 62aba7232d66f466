/** How the releases of Elixir differ in what `mix format` gives. */
import type { StyleOf, StyleTable } from "./releases";

export const ELIXIR = {
  name: "Elixir",
  series: ["1.15.8", "1.16.3", "1.17.3", "1.18.4", "1.19.5", "1.20.4"],
  features: {},
} as const satisfies StyleTable<string>;

export type ElixirStyle = StyleOf<keyof typeof ELIXIR.features>;
