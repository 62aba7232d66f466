/** What Credo 1.7 does where a project's `.credo.exs` does not say. */
import type { CredoFiles, CredoParameters } from "./credo-file";

/** The full names of checks, from their short names by category. */
function checks(byCategory: Readonly<Record<string, string>>): string[] {
  return Object.entries(byCategory).flatMap(([category, names]) =>
    names.split(/\s+/).map((name) => `Credo.Check.${category}.${name}`),
  );
}

export const MAX_LINE_LENGTH = "Credo.Check.Readability.MaxLineLength";

export const defaultFiles = (): CredoFiles => ({
  included: ["lib", "src", "test", "web"].flatMap((folder) => [`${folder}/`, `apps/*/${folder}/`]),
  excluded: [/\/_build\//, /\/deps\//, /\/node_modules\//],
});

export const enabledByDefault = (): string[] =>
  checks({
    Consistency: `ExceptionNames LineEndings ParameterPatternMatching SpaceAroundOperators
      SpaceInParentheses TabsOrSpaces`,
    Design: "AliasUsage TagFIXME TagTODO",
    Readability: `AliasOrder FunctionNames LargeNumbers MaxLineLength ModuleAttributeNames ModuleDoc
      ModuleNames ParenthesesInCondition ParenthesesOnZeroArityDefs PipeIntoAnonymousFunctions
      PredicateFunctionNames PreferImplicitTry RedundantBlankLines Semicolons SpaceAfterCommas
      StringSigils TrailingBlankLine TrailingWhiteSpace UnnecessaryAliasExpansion VariableNames
      WithSingleClause`,
    Refactor: `Apply CondStatements CyclomaticComplexity FilterCount FilterFilter FunctionArity
      LongQuoteBlocks MapJoin MatchInCondition NegatedConditionsInUnless NegatedConditionsWithElse
      Nesting RedundantWithClauseResult RejectReject UnlessWithElse WithClauses`,
    Warning: `ApplicationConfigInModuleAttribute BoolOperationOnSameValues Dbg ExpensiveEmptyEnumCheck
      IExPry IoInspect MissedMetadataKeyInLoggerConfig OperationOnSameValues
      OperationWithConstantResult RaiseInsideRescue SpecWithStruct StructFieldAmount UnsafeExec
      UnusedEnumOperation UnusedFileOperation UnusedKeywordOperation UnusedListOperation
      UnusedMapOperation UnusedPathOperation UnusedRegexOperation UnusedStringOperation
      UnusedTupleOperation WrongTestFilename`,
  });

const disabledByDefault = (): string[] =>
  checks({
    Consistency: "MultiAliasImportRequireUse UnusedVariableNames",
    Design: "DuplicatedCode SkipTestWithoutComment",
    Readability: `AliasAs BlockPipe ImplTrue MultiAlias NestedFunctionCalls OneArityFunctionInPipe
      OnePipePerLine SeparateAliasRequire SingleFunctionToBlockPipe SinglePipe Specs
      StrictModuleLayout WithCustomTaggedTuple`,
    Refactor: `ABCSize AppendSingleItem CondInsteadOfIfElse DoubleBooleanNegation FilterReject IoPuts
      MapMap ModuleDependencies NegatedIsNil PassAsyncInTestCases PipeChainStart RejectFilter
      UtcNowTruncate VariableRebinding`,
    Warning: "LazyLogging LeakyEnvironment MapGetUnsafePass MixEnv UnsafeToAtom",
  });

/** The checks that run only under `--strict`, unless their `priority` parameter says otherwise. */
export const lowPriorityChecks = (): string[] =>
  checks({
    Readability: `AliasAs AliasOrder MaxLineLength MultiAlias OneArityFunctionInPipe
      ParenthesesOnZeroArityDefs PipeIntoAnonymousFunctions PreferImplicitTry RedundantBlankLines
      SeparateAliasRequire StrictModuleLayout StringSigils TrailingBlankLine TrailingWhiteSpace
      UnnecessaryAliasExpansion WithCustomTaggedTuple`,
    Refactor: "AppendSingleItem Apply CondInsteadOfIfElse DoubleBooleanNegation NegatedIsNil",
  });

/** The parameters that Credo's own `.credo.exs` gives. */
export const DEFAULT_PARAMETERS: Readonly<Record<string, CredoParameters>> = {
  "Credo.Check.Design.AliasUsage": {
    priority: "low",
    if_nested_deeper_than: 2,
    if_called_more_often_than: 0,
  },
  "Credo.Check.Design.TagTODO": { exit_status: 2 },
  [MAX_LINE_LENGTH]: { priority: "low", max_length: 120 },
};

const TEST_FILES = ["test/**/*_test.exs", "apps/**/test/**/*_test.exs"];

/** The checks that look at only some files, unless their `files` parameter says otherwise. */
export const DEFAULT_CHECK_FILES: Readonly<Record<string, CredoFiles>> = {
  "Credo.Check.Design.SkipTestWithoutComment": { included: TEST_FILES, excluded: [] },
  "Credo.Check.Refactor.PassAsyncInTestCases": { included: TEST_FILES, excluded: [] },
  "Credo.Check.Warning.WrongTestFilename": { included: ["test/"], excluded: TEST_FILES },
};

/** The default checks, written as a `.credo.exs`. */
export function defaultsAsScript(): string {
  const entry = (name: string): string => {
    const pairs = Object.entries(DEFAULT_PARAMETERS[name] ?? {}).map(
      ([key, value]) => `${key}: ${typeof value === "string" ? ":" : ""}${value}`,
    );
    return `{${name}, [${pairs.join(", ")}]}`;
  };
  const [on, off] = [enabledByDefault(), disabledByDefault()].map((names) => names.map(entry));
  return `%{configs: [%{name: "default", checks: %{enabled: [${on}], disabled: [${off}]}}]}`;
}
