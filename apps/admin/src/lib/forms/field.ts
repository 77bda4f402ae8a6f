import { humanize } from '$lib/format';
import type { Option } from '$lib/types';

export interface FieldProps {
  /** The `field` of the problems that belong here, such as `lines.0.sku`, and the key of its tooltip. */
  name: string;
  label: string;
  hint?: string;
  required?: boolean;
  disabled?: boolean;
  /** Only screen readers get the label, as in a table's row. */
  hideLabel?: boolean;
}

/** A plain string is its own value, and is labelled by `humanize`. */
export type Options = ReadonlyArray<Option | string>;

export const toOptions = (options: Options): Option[] =>
  options.map((option) => (typeof option === 'string' ? { value: option, label: humanize(option) } : option));

/** For the API's records that have a code and a name. */
export const byCode = (records: ReadonlyArray<{ code: string; name: string }>): Option[] =>
  records.map(({ code, name }) => ({ value: code, label: name }));
