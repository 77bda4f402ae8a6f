import type { OfferStatus } from '$graphql';
import type { Column, Filter } from '$lib/table';
import type { Tone } from '$lib/types';

// What price lists and promotions have in common.

export const OFFER_TONES: Record<OfferStatus, Tone> = {
  active: 'success',
  scheduled: 'info',
  ended: 'neutral',
  disabled: 'neutral',
};

export const offerFilters: Filter[] = [
  { key: 'status', label: 'Status', type: 'select', options: Object.keys(OFFER_TONES) },
];

export const offerColumns = <Row>(): Column<Row>[] => [
  { key: 'status', label: 'Status', tones: OFFER_TONES, sortable: false },
  { key: 'startsAt', label: 'Starts', format: 'dateTime', visibility: 'optional' },
  { key: 'endsAt', label: 'Ends', format: 'dateTime' },
  { key: 'code', label: 'Code', format: 'code', visibility: 'optional' },
];
