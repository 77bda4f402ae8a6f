/** An address whose tax goes by its county, and that rate. */
export const BUFFALO = {
  name: 'Buffalo bar',
  line1: '9 Elm Street',
  city: 'Buffalo',
  county: 'Erie',
  state: 'NY',
  postalCode: '14201',
  country: 'US',
};
export const ERIE_TAX = { name: 'Erie', country: 'US', state: 'NY', county: 'Erie', percent: '10' };

/** Without a menu, each page searches the catalogue for its categories. */
export const HEADER = { code: 'header', items: [{ kind: 'url', target: '/account', label: 'Yours' }] };

export const NO_ORDER_MAIL = { code: 'order_placed', enabled: false };
