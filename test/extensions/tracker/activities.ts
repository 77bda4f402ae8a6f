import { refuse, secret, vendorHttp, z, type ActivityContext } from 'pawl/extension';

export const config = z.object({
  base_url: z.url(),
  api_key: secret(),
  register_orders: z.boolean().default(false),
  poll_minutes: z.number().optional(),
});

type Context = ActivityContext<z.output<typeof config>>;

export const activities = {
  askVendor: (path: string, { config, channel, signal }: Context) =>
    vendorHttp({ vendor: 'Tracker', baseUrl: config.base_url, headers: { 'x-key': config.api_key }, signal })(
      {
        path,
        query: { channel: channel.code },
        reply: z.string().optional(),
      },
    ),

  note: (text: string, { transaction, channel }: Context) =>
    transaction(async (sql) => {
      await sql('insert into tracker_note values (?, ?)', [channel.code, text]);
      if (text === 'refused') refuse('NOT_ALLOWED', 'Not that note.');
    }),

  measure: (sealed: string, { unseal }: Context) => unseal(sealed).length,

  blab(_input: void, { config }: Context) {
    throw new Error('It failed', { cause: new Error(`The key ${config.api_key} is wrong`) });
  },
};
