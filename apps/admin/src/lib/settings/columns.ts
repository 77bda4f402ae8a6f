import type { MethodKindFragment } from '$graphql';
import { channelNames, session } from '$lib/session';
import type { Column } from '$lib/table';

interface Switchable {
  enabled: boolean;
  channels: string[];
}

export const channelsColumn: Column<Switchable> = {
  key: 'channels',
  label: 'Channels',
  value: ({ channels }) => (channels.length > 0 ? channelNames(channels) : 'All'),
};

/** With `kindOf`, it also tells where a record is on but cannot work in this channel. */
export const statusColumn = <Row extends Switchable>(
  kindOf?: (row: Row) => MethodKindFragment | undefined,
): Column<Row> => ({
  key: 'status',
  label: 'Status',
  value(row) {
    if (!row.enabled) return 'off';
    const isHere = row.channels.length === 0 || row.channels.includes(session().channel.code);
    return kindOf && isHere && !kindOf(row)?.enabled ? 'extension_off' : 'on';
  },
  tones: { on: 'success', extension_off: 'warning' },
});

export const defaultColumn: Column<{ isDefault: boolean }> = {
  key: 'role',
  label: 'Role',
  value: ({ isDefault }) => (isDefault ? 'default' : null),
  tones: { default: 'info' },
};
