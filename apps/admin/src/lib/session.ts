import { page } from '$app/state';
import type { SessionQuery } from '$graphql';

export type Session = SessionQuery & { me: NonNullable<SessionQuery['me']> };

/** One permission, or several of which any will do. */
export type Needs = string | string[] | undefined;

export const holds = ({ myPermissions }: Session, needs: Needs): boolean =>
  needs === undefined || ['*', needs].flat().some((codename) => myPermissions.includes(codename));

// For components of signed-in pages. A `load` function takes `session` and `can` from `await event.parent()`.
export const session = (): Session => page.data.session!;
export const can = (needs: Needs): boolean => holds(session(), needs);

/** Those of the channels, the open one's first, and any others that a record has. */
export const currencies = (...others: string[]): string[] => [
  ...new Set([session().channel, ...session().myChannels].map(({ currency }) => currency).concat(others)),
];

export const currencyOptions = () => currencies().map((value) => ({ value, label: value }));

export const channelNames = (codes: string[]): string[] =>
  codes.map((code) => session().myChannels.find((channel) => channel.code === code)?.name ?? code);
