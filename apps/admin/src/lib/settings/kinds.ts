// A kind is a gateway, a calculator or a carrier.
import type { MethodKindFragment } from '$graphql';
import { humanize } from '$lib/format';
import type { Option } from '$lib/types';

export const kindNamed = (kinds: MethodKindFragment[], name: string | null) =>
  kinds.find((kind) => kind.name === name);

export const kindTitle = (kinds: MethodKindFragment[], name: string): string =>
  kindNamed(kinds, name)?.title ?? humanize(name);

export const kindOptions = (kinds: MethodKindFragment[]): Option[] =>
  kinds.map(({ name }) => ({ value: name, label: kindTitle(kinds, name) }));
