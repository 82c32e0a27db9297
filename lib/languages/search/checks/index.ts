import { addressShorthand } from './address-shorthand';
import { alwaysMatches } from './always-matches';
import { curlyScope } from './curly-scope';
import { detachedAlternative } from './detached-alternative';
import { encodedText } from './encoded-text';
import { extraBackslash } from './extra-backslash';
import { foreignComparison } from './foreign-comparison';
import { foreignKeyword } from './foreign-keyword';
import { foreignList } from './foreign-list';
import { foreignRange } from './foreign-range';
import { foreignSeparator } from './foreign-separator';
import { implausibleNumber } from './implausible-number';
import { invalidSubnet } from './invalid-subnet';
import { invisibleCharacter } from './invisible-character';
import { lookalikeCharacter } from './lookalike-character';
import { lowercaseCidr } from './lowercase-cidr';
import { lowercaseOperator } from './lowercase-operator';
import { matchesEverything } from './matches-everything';
import { misplacedNegation } from './misplaced-negation';
import { missingAt } from './missing-at';
import { missingName } from './missing-name';
import { missingValue } from './missing-value';
import { misspelledName } from './misspelled-name';
import { misspelledValue } from './misspelled-value';
import { mixedOperators } from './mixed-operators';
import { neverMatches } from './never-matches';
import { numberFormat } from './number-format';
import { operatorInValue } from './operator-in-value';
import { partialPrivateRange } from './partial-private-range';
import { pastedJson } from './pasted-json';
import { percentWildcard } from './percent-wildcard';
import { pipeCommand } from './pipe-command';
import { quotedQuery } from './quoted-query';
import { regularExpression } from './regular-expression';
import { reservedWithAt } from './reserved-with-at';
import { reversedRange } from './reversed-range';
import { singleQuotes } from './single-quotes';
import { smartQuotes } from './smart-quotes';
import { statusAsCode } from './status-as-code';
import { statusClass } from './status-class';
import { subnetOutsideCidr } from './subnet-outside-cidr';
import type { CheckStages } from './support/check';
import { timeFilter } from './time-filter';
import { unescapedColon } from './unescaped-colon';
import { unquotedValue } from './unquoted-value';
import { variableWithoutKey } from './variable-without-key';
import { wildcardInQuotes } from './wildcard-in-quotes';
import { wrongType } from './wrong-type';

export const SEARCH_CHECKS: CheckStages = {
  form: [
    encodedText,
    pastedJson,
    curlyScope,
    quotedQuery,
    smartQuotes,
    invisibleCharacter,
    lookalikeCharacter,
    extraBackslash,
    pipeCommand,
    timeFilter,
    foreignKeyword,
    foreignComparison,
    singleQuotes,
    lowercaseCidr,
    numberFormat,
    statusClass,
    regularExpression,
    foreignList,
    foreignSeparator,
    foreignRange,
    misplacedNegation,
    lowercaseOperator,
    detachedAlternative,
    unquotedValue,
    missingName,
    missingValue,
    unescapedColon,
  ],
  clause: [
    reservedWithAt,
    missingAt,
    misspelledName,
    statusAsCode,
    percentWildcard,
    wildcardInQuotes,
    operatorInValue,
    addressShorthand,
    subnetOutsideCidr,
    invalidSubnet,
    partialPrivateRange,
    reversedRange,
    misspelledValue,
    wrongType,
    implausibleNumber,
    variableWithoutKey,
  ],
  logic: [mixedOperators, neverMatches, alwaysMatches, matchesEverything],
};
