import assert from 'node:assert/strict';
import { buildSchema } from '../../api/schema.js';
import { refuse, secret, z } from '../../shared/extension-api.js';
import { faultsOf, mutate, newKey } from '../auth/helpers.js';
import { OWNER, useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { extension } from './helpers.js';

const PIN = 'a-pin-that-nobody-may-read';

const notes = extension(
  'notes',
  { config_schema: z.object({ prefix: z.string() }), permissions: { 'notes.edit': 'Write notes' } },
  {
    migrations: { notes: 'create table note (text text, pin text, author text)' },
    commands: {
      add: {
        input: z.object({
          text: z
            .string()
            .min(2)
            .transform((text) => `${text}!`),
          pin: secret().optional(),
        }),
        async run({ text, pin = null }, { sql, caller, config }) {
          await sql('insert into note values (?, ?, ?)', [text, pin, caller.email]);
          if (text === 'refused!') refuse('NOT_ALLOWED', 'Not that.', 'text');
          if (text === 'broken!') throw new Error('A detail for the log');
          return { shown: `${config.prefix}${text}` };
        },
      },
    },
    graphql: {
      typeDefs: `
        extend type Query { noteContext: String @public, writeNote: Int @public }
        extend type Mutation { addNote(text: String!, pin: String): Added! @staff(permission: "notes.edit") }
        type Added @viaParent { shown: String, problems: [Problem!]! }`,
      resolvers: {
        Query: {
          noteContext: (_root, _args, { caller, channel, config }) =>
            `${caller.kind} ${channel.code} ${config.prefix}`,
          writeNote: (_root, _args, { sql }) => sql("insert into note values ('direct')").then(() => 1),
        },
        Mutation: { addNote: (_root, args, { run }) => run('add', args) },
      },
    },
  },
);

describe("an extension's fields and commands", () => {
  let loseAnswers = 0;
  const loseAnswer = () => ({
    inbound: {
      async execute(input, next) {
        const answer = await next(input);
        if (input.args[0]?.action === 'notes.add' && loseAnswers > 0) {
          loseAnswers--;
          throw new Error('The answer was lost');
        }
        return answer;
      },
    },
  });
  const store = useStore({
    extensions: [notes],
    workerOptions: { interceptors: { activity: [loseAnswer] } },
    file: {
      channels: [
        { code: 'default', extensions: { notes: { prefix: '>' } } },
        { code: 'other', extensions: { notes: { prefix: '#' } } },
        { code: 'plain' },
      ],
    },
  });
  const written = () => store.sql('select * from note');
  const audited = async () =>
    (await store.owner.ask('{ auditLog { entries { action details } } }')).entries.filter(
      ({ action }) => action === 'notes.add',
    );
  const add = (text) => `mutation { addNote(text: "${text}") { shown } }`;
  async function assertNoTrace(work) {
    const before = [await written(), await audited()];
    await work();
    assert.deepEqual([await written(), await audited()], before);
  }

  it("gives a resolver the caller, the channel and that channel's settings", async () => {
    assert.equal(await store.guest.ask('{ noteContext }'), 'guest default >');
    assert.equal(await store.owner.in('other').ask('{ noteContext }'), 'staff other #');
  });

  it('writes and audits once, although the activity runs twice', async () => {
    loseAnswers = 1;
    const editor = await newKey(store.owner, ['notes.edit']);
    assert.deepEqual(await editor.in('other').ask(add('once')), { shown: '#once!' });
    assert.equal(loseAnswers, 0);
    assert.deepEqual(await written(), [{ text: 'once!', pin: null, author: OWNER.email }]);
    assert.deepEqual(
      (await audited()).map(({ details }) => details.input.values),
      [{ text: 'once' }],
    );
  });

  it('hands a secret to the command, and to neither the history nor the audit log', async () => {
    await mutate(store.owner, 'addNote', { text: 'with a pin', pin: PIN });
    assert.ok((await written()).some(({ pin }) => pin === PIN));

    const { temporal, env } = store;
    const { payloadCodecs } = temporal.options.loadedDataConverter;
    const query = `TaskQueue = '${env.TEMPORAL_TASK_QUEUE}' and WorkflowType = 'commandWorkflow'`;
    const message = await until('the command is listed', async () => {
      for await (const { history } of temporal.workflow.list({ query }).intoHistories()) {
        const { payloads } = history.events[0].workflowExecutionStartedEventAttributes.input;
        const text = Buffer.from((await payloadCodecs[0].decode(payloads))[0].data).toString();
        if (text.includes('with a pin')) return text;
      }
    });
    const log = JSON.stringify(await audited());
    assert.match(log, /with a pin/);
    for (const text of [message, log]) assert.ok(!text.includes(PIN), text);
  });

  it('gives problems for bad input and for a refusal, whose writes are undone', () =>
    assertNoTrace(async () => {
      const faults = (text) => faultsOf(store.owner, 'addNote', { text });
      assert.deepEqual(await faults('x'), ['INVALID_INPUT text']);
      assert.deepEqual(await faults('nul \0'), ['INVALID_INPUT text']);
      assert.deepEqual(await faults('refused'), ['NOT_ALLOWED text']);
    }));

  it('undoes a command that throws, and keeps its message from the caller', () =>
    assertNoTrace(async () => {
      const { errors } = await store.owner.send(add('broken'));
      assert.equal(errors[0].extensions.code, 'INTERNAL');
      assert.doesNotMatch(errors[0].message, /detail/);
    }));

  it('lets no resolver write', () =>
    assertNoTrace(async () => assert.equal(await store.owner.errorCode('{ writeNote }'), 'INTERNAL')));

  it('checks access first, and then says that the extension is off', () =>
    assertNoTrace(async () => {
      assert.equal(await store.guest.in('plain').errorCode(add('hello')), 'UNAUTHENTICATED');
      for (const operation of [add('hello'), '{ noteContext }']) {
        const [{ message, extensions }] = (await store.owner.in('plain').send(operation)).errors;
        assert.deepEqual(
          [extensions.code, message],
          ['BAD_REQUEST', 'The extension notes is off in the channel plain.'],
        );
      }
    }));

  it('refuses a command that the worker does not have', async () => {
    await store.stopWorkers();
    await store.addWorker([{ ...notes, commands: {} }]);
    assert.deepEqual(await faultsOf(store.owner, 'addNote', { text: 'hello' }), ['EXTENSION_FAILED']);
  });
});

describe("an extension's GraphQL", () => {
  const open = { Query: { open: () => 1 } };
  for (const [what, typeDefs, resolvers, reason] of [
    ['broken SDL', 'extend type Query {', {}, /Syntax Error/],
    ['unknown types', 'type Open @public { a: Nope, b: Nada }', {}, /Unknown type "Nope".*"Nada"/],
    ['a query with no rule', 'extend type Query { open: Int }', open, /Query\.open declares no access rule/],
    ['a type with no rule', 'type Open { value: Int }', {}, /Open\.value declares no/],
    [
      "a field that leans on a core type's rule",
      'extend type Account { open: Int }',
      {},
      /Account\.open declares no/,
    ],
    [
      "another's permission",
      'extend type Query { open: Int @staff(permission: "notes.edit") }',
      open,
      /notes\.edit, which is no permission/,
    ],
    [
      'a query with no resolver',
      'extend type Query { open: Int @public }',
      {},
      /Query\.open has no resolver/,
    ],
    ['a field that exists', 'extend type Query { myAccount: Account @public }', {}, /already exists/],
    [
      'a resolver for a core field',
      'type Open @public { a: Int }',
      { Query: { myAccount: () => null } },
      /resolver for Query\.myAccount/,
    ],
    ['a wider core input', 'extend input LineInput { gift: Boolean }', {}, /LineInput is no object type/],
  ]) {
    it(`stops the start in one line with ${what}`, () => {
      const faulty = extension('faulty', {}, { graphql: { typeDefs, resolvers } });
      assert.throws(() => buildSchema([notes, faulty]), {
        name: 'SetupError',
        message: new RegExp(`^Cannot add the GraphQL of the extension faulty: .*${reason.source}.*$`),
      });
    });
  }
});
