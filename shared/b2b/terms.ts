import { Decimal, type Amount } from '../money/money.js';

/** On what credit an account buys. */
export interface AccountTerms {
  netDays: number;
  currency: string;
  /** Missing for no limit. */
  creditLimit?: Amount;
  creditHold: boolean;
}

export const availableCredit = ({ creditLimit }: AccountTerms, balance: Decimal): Decimal | undefined =>
  creditLimit === undefined ? undefined : Decimal.max(new Decimal(creditLimit).minus(balance), 0);
