const TEXTS = {
  I00001: 'Successful.',
  I00004: 'No records found.',
  E00003: 'The request does not follow the schema.',
  E00007: 'User authentication failed due to invalid authentication values.',
  E00008: 'The account or API user is inactive.',
  E00013: 'The field is invalid.',
  E00014: 'A required field is not present.',
  E00027: 'The transaction was unsuccessful.',
  E00039: 'A duplicate record already exists.',
  E00040: 'The record cannot be found.',
  E00053: 'The server is too busy.',
  E00093: 'A payment profile cannot be sent with billing data.',
  E00114: 'Invalid OTS Token.',
  E00115: 'Expired OTS Token.',
};

type Code = keyof typeof TEXTS;

export const messages = (code: Code, text: string = TEXTS[code]) => ({
  messages: { resultCode: code.startsWith('I') ? 'Ok' : 'Error', message: [{ code, text }] },
});

/** Ends a request with an error at the level of the call. */
export class ApiError extends Error {
  readonly reply: object;

  constructor(code: Code, text?: string, fields?: object) {
    super(text ?? TEXTS[code]);
    this.reply = { ...fields, ...messages(code, text) };
  }
}
