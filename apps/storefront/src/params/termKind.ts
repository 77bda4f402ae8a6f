export const match = (text: string): text is 'categories' | 'brands' | 'collections' =>
  ['categories', 'brands', 'collections'].includes(text);
