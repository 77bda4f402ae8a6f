import { p, type EntitySchema, type Opt } from '@mikro-orm/postgresql';
import type { Amount } from '../money/money.js';

// The few kinds of column that Pawl uses. Entities are plain rows: a reference holds the other row's key,
// and NULL is read as undefined.

export interface Column<Value, Options = object> {
  '~type'?: { value: Value };
  '~options': Options;
}

interface Builder {
  nullable(): unknown;
  primary(): unknown;
}

const column = <Value>(builder: unknown) => builder as Column<Value>;

export const text = <Value extends string = string>() => column<Value>(p.text());
export const uuid = () => column<string>(p.uuid());
export const integer = () => column<number>(p.integer());
export const flag = () => column<boolean>(p.boolean());
export const numeric = () => column<Amount>(p.decimal().columnType('numeric'));
export const bits = () => column<string>(p.text().columnType('varbit'));
/** A type of PostgreSQL's that only hand-written SQL reads and writes. */
export const typed = <Value>(type: string) => column<Value>(p.text().columnType(type));
export const timestamp = () => column<Date>(p.datetime());
export const json = <Value>() => column<Value>(p.json());
export const createdAt = () => column<Opt<Date>>(p.datetime().defaultRaw('clock_timestamp()'));
export const serial = () => column<Opt<string>>(p.bigint('string').autoincrement());

export const reference = (
  target: EntitySchema,
  fieldName: string,
  onDelete: 'cascade' | 'no action' = 'no action',
) => column<string>(p.manyToOne(target).mapToPk().fieldName(fieldName).deleteRule(onDelete));

export const maybe = <Value>(base: Column<Value>) =>
  column<Value | undefined>((base as unknown as Builder).nullable());

export const key = <Value>(base: Column<Value>) =>
  (base as unknown as Builder).primary() as Column<Value, { primary: true }>;
