import { sqlOn, type Db } from '../database.js';

interface MediaUse {
  kind: 'page' | 'product' | 'menu';
  /** A slug, or a menu's code. */
  key: string;
  name: string;
}

/** Wherever the picture's path is written. It reads every product, so no list asks for it. */
export const mediaUses = (db: Db, id: string): Promise<MediaUse[]> =>
  sqlOn(db)<MediaUse>(
    `select kind, key, name
     from (select 'page' as kind, slug as key, title as name, body as text from cms_page
           union all select 'product', slug, name, concat(images, description) from product
           union all select 'menu', code, code, items::text from menu) as holder
     where text ilike ? order by kind, key`,
    [`%/media/${id}%`],
  );
