import { Decimal, z } from 'pawl/extension';

/** The same code or id is text in one reply and a number in another. */
const code = z.union([z.string(), z.int()]).transform(String);
const amount = z
  .union([z.number(), z.string().regex(/^\d+(\.\d+)?$/)])
  .transform((value) => new Decimal(value));

/** Without its Z, a time would be read as local. */
const utcTime = z
  .string()
  .transform((value) => new Date(/(Z|[+-]\d\d:\d\d)$/.test(value) ? value : `${value}Z`))
  .pipe(z.date());

const optionalText = z
  .string()
  .nullish()
  .transform((value) => value || undefined);

const list = <Entry extends z.ZodType>(entry: Entry) =>
  z
    .array(entry)
    .nullish()
    .transform((entries) => entries ?? []);

const message = z.object({ code, text: z.string().default('') });

export const envelope = z.looseObject({
  messages: z.object({ resultCode: z.enum(['Ok', 'Error']), message: z.tuple([message], message) }),
});

const transactionResponse = z.object({
  responseCode: code.nullish(),
  // "0" stands for no transaction.
  transId: code.nullish().transform((id) => (id && id !== '0' ? id : undefined)),
  avsResultCode: optionalText,
  cvvResultCode: optionalText,
  accountNumber: optionalText,
  accountType: optionalText,
  messages: list(z.object({ code })),
  errors: list(z.object({ errorCode: code, errorText: optionalText })),
});

export const transactionReply = z.object({ transactionResponse: transactionResponse.nullish() });

const payment = z.object({
  creditCard: z
    .object({ cardNumber: optionalText, expirationDate: optionalText, cardType: optionalText })
    .nullish(),
});

export const detailsReply = z.object({
  transaction: z.object({
    transId: code,
    submitTimeUTC: utcTime,
    transactionType: z.string(),
    transactionStatus: z.string(),
    AVSResponse: optionalText,
    cardCodeResponse: optionalText,
    FDSFilters: list(z.object({ name: z.string() })),
    order: z.object({ invoiceNumber: optionalText }).nullish(),
    authAmount: amount,
    settleAmount: amount,
    payment: payment.nullish(),
    networkTransId: optionalText,
  }),
});

const summary = z.object({
  transId: code,
  submitTimeUTC: utcTime,
  transactionStatus: z.string(),
  invoiceNumber: optionalText,
  settleAmount: amount,
});

export const listReply = z.object({ transactions: list(summary) });
export const batchListReply = z.object({ batchList: list(z.object({ batchId: code })) });
export const newProfileReply = z.object({ customerProfileId: code });

export const profileReply = z.object({
  profile: z.object({
    customerProfileId: code,
    paymentProfiles: list(z.object({ customerPaymentProfileId: code, payment })),
  }),
});

export const emptyReply = z.object({});

export type TransactionResponse = z.output<typeof transactionResponse>;
export type Details = z.output<typeof detailsReply>['transaction'];
export type Summary = z.output<typeof summary>;
export type Profile = z.output<typeof profileReply>['profile'];
