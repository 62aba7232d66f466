# Prints src/names/known-modules.ts by asking the compiled libraries what their modules export,
# which callbacks they have, and what a `use` of each does to a module. Phoenix, Phoenix.View,
# Phoenix.HTML, LiveView, Ecto, Ecto SQL, Plug and Oban must be on the code path:
#
#   ERL_LIBS=_build/dev/lib elixir scripts/known-modules.exs > src/names/known-modules.ts
#   npx prettier --write src/names/known-modules.ts
defmodule KnownModules do
  @own ~w(elixir ex_unit logger mix stdlib kernel)a
  @libraries ~w(ecto ecto_sql oban phoenix phoenix_html phoenix_live_view phoenix_template
    phoenix_view plug)a

  # The modules that people import by hand. Those that a `use` imports are added to them.
  @imported ~w(Ecto Ecto.Changeset Ecto.Query Ecto.Query.API Ecto.Query.WindowAPI Ecto.Schema
    Phoenix.ChannelTest Phoenix.ConnTest Phoenix.HTML Phoenix.HTML.Form Phoenix.LiveView.JS
    Phoenix.LiveView.Router Phoenix.LiveViewTest Phoenix.Template Plug.BasicAuth Plug.Conn
    Plug.Test)

  # Each `use`, with the least options and code that let it compile.
  @uses String.split(
          """
          Agent
          Application
          DynamicSupervisor
          ExUnit.Case, register: false
          ExUnit.CaseTemplate
          GenServer
          Mix.Config
          Mix.Project; def project, do: []
          Mix.Task
          Mix.Task.Compiler
          Supervisor
          Task
          Ecto.Migration
          Ecto.ParameterizedType
          Ecto.Repo, otp_app: :probe, adapter: Ecto.Adapters.Postgres
          Ecto.Schema
          Ecto.Type
          Oban.Testing, repo: Probe
          Oban.Worker
          Phoenix.Channel
          Phoenix.Component
          Phoenix.Controller, formats: []
          Phoenix.Endpoint, otp_app: :probe
          Phoenix.LiveComponent
          Phoenix.LiveView
          Phoenix.Presence, otp_app: :probe
          Phoenix.Router
          Phoenix.Socket
          Phoenix.VerifiedRoutes, endpoint: Probe, router: Probe
          Phoenix.View, root: "none"
          Plug.Builder
          Plug.Debugger; def call(conn, _), do: conn
          Plug.ErrorHandler; def call(conn, _), do: conn
          Plug.Router; match(_, do: conn)
          Plug.Test
          """,
          "\n",
          trim: true
        )

  def print do
    Mix.start()
    for app <- @own ++ @libraries, do: Application.load(app)
    apps = for app <- @own ++ @libraries, m <- Application.spec(app, :modules), do: {m, app}
    uses = Map.new(Enum.with_index(@uses), &probe/1)
    by_use = for {_, use} <- uses, {module, _} <- use.imports, do: module
    listed = Enum.map(@imported, &Module.concat([&1])) ++ by_use

    rows =
      for {module, app} <- Enum.sort(apps),
          row = row(module, app, module in listed, uses[module]),
          Map.delete(row, :library) != %{},
          do: "#{JSON.encode!(inspect(module))}: #{JSON.encode!(row)},\n"

    versions = Enum.map_join(@libraries, "\n", &" * - #{&1} #{Application.spec(&1, :vsn)}")

    IO.puts("""
    /**
     * What exfmt knows of some modules without their source. Made by `scripts/known-modules.exs`
     * from Elixir #{System.version()} and:
     *
    #{versions}
     */
    import type { KnownModule } from "./known-summaries";

    export const KNOWN_MODULES: Readonly<Record<string, KnownModule>> = {
    #{rows}};\
    """)
  end

  defp row(module, app, listed?, use) do
    Code.ensure_loaded(module)
    exports? = listed? and app in @libraries
    behaviour? = function_exported?(module, :behaviour_info, 1) and documented?(module)

    %{
      library: app in @libraries && app,
      functions: exports? && signatures(module.__info__(:functions)),
      macros: exports? && signatures(module.__info__(:macros)),
      callbacks: behaviour? && signatures(module.behaviour_info(:callbacks)),
      use: use && present(%{use | imports: Enum.map(use.imports, &import_row/1)})
    }
    |> present()
  end

  defp documented?(module) do
    not function_exported?(module, :__protocol__, 1) and
      not match?({:docs_v1, _, _, _, :hidden, _, _}, Code.fetch_docs(module))
  end

  defp present(map), do: Map.reject(map, fn {_, value} -> value in [nil, false, "", [], %{}] end)

  defp signatures(pairs) do
    pairs
    |> Enum.reject(fn {name, _} -> String.starts_with?("#{name}", ["_", "MACRO-"]) end)
    |> Enum.uniq()
    |> Enum.sort()
    |> Enum.chunk_by(&elem(&1, 0))
    |> Enum.map_join(" ", &"#{elem(hd(&1), 0)}/#{Enum.map_join(&1, ",", fn {_, n} -> n end)}")
  end

  defp import_row({module, imported}) do
    left_out = (module.__info__(:functions) ++ module.__info__(:macros)) -- imported

    if length(left_out) > length(imported) and signatures(left_out) != "",
      do: %{module: inspect(module), only: signatures(imported)},
      else: present(%{module: inspect(module), except: signatures(left_out)})
  end

  defp probe({line, index}) do
    [{name, _} | _] =
      Code.compile_string("""
      defmodule Probe#{index} do
        use #{line}
        send(self(), {:probed, __ENV__, Module.overridables_in(__MODULE__)})
      end
      """)
      |> Enum.filter(&(inspect(elem(&1, 0)) == "Probe#{index}"))

    {env, overridable} = receive do: ({:probed, env, overridable} -> {env, overridable})
    # Phoenix.Component brings its own `def`, which stands for Kernel's.
    imports =
      (env.functions ++ env.macros)
      |> Enum.group_by(&elem(&1, 0), &elem(&1, 1))
      |> Map.drop([Kernel, Phoenix.Component.Declarative])
      |> Enum.map(fn {module, lists} -> {module, Enum.concat(lists)} end)
      |> Enum.sort()

    behaviours = name.module_info(:attributes) |> Keyword.get_values(:behaviour) |> Enum.concat()
    written = for [_, name] <- Regex.scan(~r/def (\w+)/, line), do: String.to_atom(name)
    required = env.requires -- (Code.env_for_eval([]).requires ++ Keyword.keys(imports))

    {Module.concat([hd(String.split(line, [",", ";"]))]),
     %{
       imports: imports,
       aliases: Map.new(env.aliases, fn {short, full} -> {inspect(short), inspect(full)} end),
       requires: Enum.map(required, &inspect/1),
       behaviours: Enum.map(Enum.uniq(behaviours), &inspect/1),
       defines: signatures(Keyword.drop(name.__info__(:functions), written)),
       overridable: signatures(overridable)
     }}
  end
end

KnownModules.print()
