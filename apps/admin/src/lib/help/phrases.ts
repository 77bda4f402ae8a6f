// What several topics say.
import type { FieldHelp, Language } from './topic';

export const CODE: Record<Language, FieldHelp> = {
  en: ['Code', 'Names it in the API and in store files. It cannot be changed later.'],
  es: ['Código', 'Lo identifica en la API y en los archivos de tienda. No se puede cambiar después.'],
};

export const SLUG: Record<Language, FieldHelp> = {
  en: ['Slug', 'Its name in addresses, rules and files. It cannot be changed later.'],
  es: ['Slug', 'Su nombre en direcciones, reglas y archivos. No se puede cambiar después.'],
};

export const STORED_SECRET: Record<Language, string> = {
  en: 'A stored secret is never shown. Type a new one to replace it, and again whenever you change an address.',
  es: 'Un secreto guardado nunca se muestra. Escribe uno nuevo para reemplazarlo, y de nuevo cada vez que cambies una dirección.',
};

export const ONLY_UNUSED: Record<Language, string> = {
  en: 'Only one that no product has can be deleted.',
  es: 'Solo se puede eliminar lo que ningún producto tiene.',
};
