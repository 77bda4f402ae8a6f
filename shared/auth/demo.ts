export const DEMO_OWNER = { email: 'owner@pawl.example', password: 'pawl-demo-owner' };

/** Who can sign in to the demo store. The passwords are public. */
export const DEMO_SIGN_INS = [
  DEMO_OWNER,
  { email: 'purchasing@copper-tap.example', password: 'pawl-demo-buyer' },
  { email: 'bar@copper-tap.example', password: 'pawl-demo-buyer' },
];
