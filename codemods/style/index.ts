/**
 * The codemods of the groups `credo` and `idioms`, in the order in which they are listed. Where two
 * of them change one node, the earlier has its way first.
 */
import type { Codemod } from "exfmt";
import expensiveEmptyEnumCheck from "./collections/expensive-empty-enum-check";
import filterCount from "./collections/filter-count";
import filterFilter from "./collections/filter-filter";
import intoNew from "./collections/into-new";
import mapInto from "./collections/map-into";
import mapJoin from "./collections/map-join";
import mergePipeSteps from "./collections/merge-pipe-steps";
import rejectReject from "./collections/reject-reject";
import reverseAppend from "./collections/reverse-append";
import singleKey from "./collections/single-key";
import caseToIf from "./control-flow/case-to-if";
import caseToMatch from "./control-flow/case-to-match";
import condEndsWithTrue from "./control-flow/cond-ends-with-true";
import condStatements from "./control-flow/cond-statements";
import implicitTryInMacros from "./control-flow/implicit-try-in-macros";
import negatedConditionsInUnless from "./control-flow/negated-conditions-in-unless";
import negatedConditionsWithElse from "./control-flow/negated-conditions-with-else";
import notEqual from "./control-flow/not-equal";
import preferImplicitTry from "./control-flow/prefer-implicit-try";
import redundantWithClauseResult from "./control-flow/redundant-with-clause-result";
import simplifyIf from "./control-flow/simplify-if";
import simplifyWith from "./control-flow/simplify-with";
import unlessToIf from "./control-flow/unless-to-if";
import unlessWithElse from "./control-flow/unless-with-else";
import withClauses from "./control-flow/with-clauses";
import withSingleClause from "./control-flow/with-single-clause";
import aliasOrder from "./directives/alias-order";
import aliasUsage from "./directives/alias-usage";
import liftAliases from "./directives/lift-aliases";
import moduleDoc from "./directives/module-doc";
import moduledocFalse from "./directives/moduledoc-false";
import multiAlias from "./directives/multi-alias";
import multiImport from "./directives/multi-import";
import organizeDirectives from "./directives/organize-directives";
import separateAliasRequire from "./directives/separate-alias-require";
import strictModuleLayout from "./directives/strict-module-layout";
import unnecessaryAliasExpansion from "./directives/unnecessary-alias-expansion";
import unusedAlias from "./directives/unused-alias";
import useExistingAlias from "./directives/use-existing-alias";
import blockPipe from "./pipes/block-pipe";
import oneArityFunctionInPipe from "./pipes/one-arity-function-in-pipe";
import pipeChainStart from "./pipes/pipe-chain-start";
import pipeFromBlock from "./pipes/pipe-from-block";
import pipeIntoAnonymousFunctions from "./pipes/pipe-into-anonymous-functions";
import pipeIntoCall from "./pipes/pipe-into-call";
import pipeIntoCapture from "./pipes/pipe-into-capture";
import pipeStartVariable from "./pipes/pipe-start-variable";
import redundantThen from "./pipes/redundant-then";
import singlePipe from "./pipes/single-pipe";
import apply from "./small/apply";
import assertions from "./small/assertions";
import bareFunctionHeads from "./small/bare-function-heads";
import beforeAfter from "./small/before-after";
import durations from "./small/durations";
import joinFunctionHeads from "./small/join-function-heads";
import largeNumbers from "./small/large-numbers";
import nameAfterPattern from "./small/name-after-pattern";
import parameterPatternMatching from "./small/parameter-pattern-matching";
import parenthesesInCondition from "./small/parentheses-in-condition";
import parenthesesOnZeroArityDefs from "./small/parentheses-on-zero-arity-defs";
import preferUnquotedAtoms from "./small/prefer-unquoted-atoms";
import stringSigils from "./small/string-sigils";
import utcNowTruncate from "./small/utc-now-truncate";

const STYLE: readonly Codemod[] = [
  multiAlias,
  unnecessaryAliasExpansion,
  multiImport,
  organizeDirectives,
  strictModuleLayout,
  separateAliasRequire,
  aliasOrder,
  moduleDoc,
  moduledocFalse,
  useExistingAlias,
  liftAliases,
  aliasUsage,
  unusedAlias,
  mapJoin,
  mapInto,
  filterCount,
  filterFilter,
  rejectReject,
  expensiveEmptyEnumCheck,
  mergePipeSteps,
  intoNew,
  singleKey,
  reverseAppend,
  singlePipe,
  pipeChainStart,
  pipeStartVariable,
  pipeFromBlock,
  blockPipe,
  oneArityFunctionInPipe,
  pipeIntoAnonymousFunctions,
  pipeIntoCapture,
  redundantThen,
  pipeIntoCall,
  negatedConditionsWithElse,
  negatedConditionsInUnless,
  unlessWithElse,
  unlessToIf,
  simplifyIf,
  notEqual,
  condStatements,
  condEndsWithTrue,
  caseToIf,
  caseToMatch,
  withSingleClause,
  withClauses,
  redundantWithClauseResult,
  simplifyWith,
  preferImplicitTry,
  implicitTryInMacros,
  parenthesesOnZeroArityDefs,
  bareFunctionHeads,
  joinFunctionHeads,
  parenthesesInCondition,
  parameterPatternMatching,
  nameAfterPattern,
  largeNumbers,
  stringSigils,
  preferUnquotedAtoms,
  apply,
  utcNowTruncate,
  beforeAfter,
  durations,
  assertions,
];

export default STYLE;
