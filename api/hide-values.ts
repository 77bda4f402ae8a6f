// GraphQL quotes an input that does not fit its type, whole, with any password or card number in it.
// Clients log errors, so the answer names the place and the fault instead.

const VARIABLE =
  /^(Variable "\$\w+" got) invalid value .*?( at "[\w.[\]]+")?; (?=Field "|Expected |Value "|Enum "|\w+ cannot )/s;
const SCALAR = /( cannot represent [\w -]+): .*$/s;
const LITERAL = /^(Expected value of type "[\w![\]]+"), found .*?(; .*|\.)$/s;
const SYNTAX = /^(Syntax Error: .*?(?:String|Int|Float)) ".*$/s;

export const withoutValues = (message: string): string =>
  message
    .replace(VARIABLE, '$1 an invalid value$2; ')
    .replace(SCALAR, '$1.')
    .replace(LITERAL, '$1$2')
    .replace(SYNTAX, '$1.');
