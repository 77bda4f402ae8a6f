export const DUPLICATE_TRANSACTION = '11';
export const ALREADY_CAPTURED = '311';
export const ALREADY_DELETED = 'I00003';
export const DUPLICATE_RECORD = 'E00039';
export const RECORD_NOT_FOUND = 'E00040';

/** Invalid, spent or expired. */
export const UNUSABLE_TOKEN = new Set(['E00114', 'E00115']);

/** Reported as errors, though it is the buyer who can put them right. */
export const BAD_CARD = new Set('6 7 8 37 315 316 317'.split(' '));

/** Trouble between the gateway and the bank, after which the card may hold an authorization. */
export const PROCESSOR_TROUBLE = new Set('19 20 21 22 23 25 26 57 58 59 60 61 62 63 120 121 122'.split(' '));

/** The call was turned away before any processing. "Busy" and "in maintenance" make no such promise. */
export const TURNED_AWAY = new Set([
  ...'E00003 E00004 E00013 E00014 E00015 E00041 E00042 E00051 E00093'.split(' '), // the request
  ...'E00005 E00006 E00007 E00008 E00009 E00011 E00044 E00116'.split(' '), // the account
  ...UNUSABLE_TOKEN,
  DUPLICATE_RECORD,
  RECORD_NOT_FOUND,
]);
