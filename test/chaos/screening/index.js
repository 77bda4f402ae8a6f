// A fraud scorer and an age verifier, so that their steps run too. The buyer's email says how they answer.
const says = ({ quote }, word) => quote.buyer.email.includes(word);
const allow = async () => ({ decision: 'allow' });

export default {
  manifest: { name: 'screening', version: '1.0.0', description: 'Screens by email.', category: 'fraud' },
  strategies: {
    fraudScoring: [
      {
        name: 'screening',
        scoreCheckout: allow,
        scoreSignIn: allow,
        scorePostPayment: async (purchase) => ({ decision: says(purchase, 'fraud') ? 'block' : 'allow' }),
      },
    ],
    ageVerification: [
      {
        name: 'screening',
        verifyAge: async (check) =>
          says(check, 'young')
            ? { status: 'action_required', action: { type: 'upload', data: {} } }
            : { status: 'verified' },
        validateToken: async ({ token }) => ({ status: token === 'adult' ? 'verified' : 'failed' }),
      },
    ],
  },
};
