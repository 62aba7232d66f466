defmodule Shop.Params do
  import String, only: [to_atom: 1]

  def sort_order(params), do: params["order"] |> to_atom()
  def columns(params), do: Enum.map(params["columns"], &String.to_atom/1)
end
