export type FieldHelp = [label: string, text: string];

export interface Topic {
  title: string;
  overview: string;
  /** By the field's `name`. Each is listed in the drawer, and is that field's tooltip. */
  fields?: Record<string, FieldHelp>;
  tips?: string[];
}

export type Language = 'en' | 'es';

/** By route, such as `/orders/[id]`. A page with no topic of its own gets the closest one above it. */
export type Help = Record<string, Record<Language, Topic>>;
