import {
  SaveAccountDocument,
  type AccountDetailFragment,
  type AccountInput,
  type AccountOverviewQuery,
} from '$graphql';
import { mutate } from '$lib/api';

export type Account = AccountDetailFragment;
export type Choices = Omit<AccountOverviewQuery, 'account'>;

/** What the change leaves out stays, so each card sends only what it shows. */
export const saveAccount = ({ code }: Account, change: Omit<AccountInput, 'code'>) =>
  mutate(SaveAccountDocument, { input: { code, ...change } });
