defmodule Shop.Cart do
  defstruct items: []

  def add(cart,item), do: %{cart|items: [item|cart.items]}

  def total(cart) do
    cart.items |> Enum.map(& &1.price) |> Enum.sum()
  end
end
