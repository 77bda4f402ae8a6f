import { Lexer, parse, Source, TokenKind, type DocumentNode } from 'graphql';
import { MAX_NESTING } from '../../shared/input/nesting.js';
import { pastLimit } from './refusal.js';

const OPENING: string[] = [TokenKind.BRACE_L, TokenKind.BRACKET_L];
const CLOSING: string[] = [TokenKind.BRACE_R, TokenKind.BRACKET_R];
const CHARACTERS_PER_TOKEN = 40;
/** An error finds each of its lines by reading the query from the top, which a long one makes slow. */
const LOCATIONS_UP_TO = 10_000;

/** The tokens are read first, because the parser recurses. Comments count, since each is kept. */
export function parseWithin(query: string, maxTokens: number): DocumentNode {
  // The lexer reads a run of comments in one step.
  if (query.length > CHARACTERS_PER_TOKEN * maxTokens)
    throw pastLimit(
      `The query is longer than ${CHARACTERS_PER_TOKEN * maxTokens} characters. Send long input as variables.`,
      'PAWL_MAX_QUERY_TOKENS',
    );
  const source = new Source(query);
  const lexer = new Lexer(source);
  let [tokens, nesting] = [0, 0];
  for (let token = lexer.token; token.kind !== TokenKind.EOF; token = token.next!) {
    if (tokens++ > maxTokens)
      throw pastLimit(
        `The query has more than ${maxTokens} tokens. Send long input as variables.`,
        'PAWL_MAX_QUERY_TOKENS',
      );
    if (CLOSING.includes(token.kind)) nesting--;
    if (OPENING.includes(token.kind) && ++nesting > MAX_NESTING)
      throw pastLimit(`The query's brackets have a depth of more than ${MAX_NESTING}.`);
    if (!token.next) lexer.advance();
  }
  return parse(source, { noLocation: query.length > LOCATIONS_UP_TO });
}
