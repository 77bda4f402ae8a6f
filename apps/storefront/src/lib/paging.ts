export const PAGE_SIZE = 24;

export const pageNumber = (url: Pick<URL, 'searchParams'>) =>
  Number(url.searchParams.get('page')?.match(/^[1-9]\d{0,3}$/)?.[0] ?? 1);

export const pageOf = (url: Pick<URL, 'searchParams'>) => ({
  limit: PAGE_SIZE,
  offset: (pageNumber(url) - 1) * PAGE_SIZE,
});
