/** The top-level modules of Elixir itself. */
export const ELIXIRS_OWN = new Set(
  `Access Agent Application ArgumentError ArithmeticError Atom BadArityError BadBooleanError
  BadFunctionError BadMapError Base Behaviour Bitwise Calendar CaseClauseError Code Collectable
  CompileError CondClauseError Config Date DateTime Dict Duration DynamicSupervisor EEx Elixir Enum
  Enumerable ErlangError ExUnit Exception File Float Function FunctionClauseError GenEvent GenServer
  HashDict HashSet IEx IO Inspect Integer JSON Kernel KeyError Keyword List Logger Macro Map MapSet
  MatchError MismatchedDelimiterError MissingApplicationsError Mix Module NaiveDateTime Node
  OptionParser PartitionSupervisor Path Port Process Protocol Range Record Regex Registry
  RuntimeError Set Stream String StringIO Supervisor SyntaxError System SystemLimitError Task Time
  TokenMissingError TryClauseError Tuple URI UndefinedFunctionError UnicodeConversionError Version
  WithClauseError`.split(/\s+/),
);
