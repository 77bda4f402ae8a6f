import { z } from 'zod';
import { claimFormOf } from '../../shared/after-sale/claim-form.js';
import type { ClaimDecision } from '../../shared/after-sale/messages.js';
import { unitsWithBuyer } from '../../shared/after-sale/units.js';
import { Claim } from '../../shared/db/entities/index.js';
import { optional, text } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { refuse } from '../../shared/problems.js';
import { inOrderCurrency, listRequests, requestResolvers, requestsByOrder } from '../after-sale/lists.js';
import {
  changeRequest,
  findRequest,
  orderToActOn,
  signalDecision,
  submissionFields,
  submitRequest,
  type Requests,
} from '../after-sale/requests.js';
import type { Context } from '../context.js';
import { withProblems } from '../errors.js';
import type { Resolvers } from '../generated/types.js';
import { ordersById, scopeOf } from '../orders/reads.js';
import { openPhotoKey } from './photo-keys.js';

export const CLAIMS: Requests<Claim> = { kind: 'claim', read: ({ db }, id) => db.findOne(Claim, { id }) };

const claimInput = z.object({
  ...submissionFields,
  photos: optional(z.array(text(1000)).max(10, 'Must be at most 10 photos.')),
});
const claimsByOrder = requestsByOrder(Claim);
const isSettled = ({ status }: Claim) => status === 'complete' || status === 'rejected';

const decide =
  (status: ClaimDecision['status']) =>
  async (_root: unknown, args: { claimId: string }, context: Context) => {
    const { problems, request } = await changeRequest(context, CLAIMS, { id: args.claimId }, async (row) => {
      const latest = await signalDecision(context, CLAIMS, row, { status, args }, isSettled);
      const standing = latest.status === 'complete' ? 'approved' : latest.status;
      if (standing !== 'submitted' && standing !== status)
        refuse('INVALID_STATE', `The claim is ${latest.status} already.`);
    });
    return { problems, claim: request };
  };

export const claimResolvers: Resolvers = {
  Query: {
    claim: (_root, { id, checkoutId }, context) => findRequest(context, CLAIMS, id, checkoutId),
    async claims(_root, args, context) {
      const [claims, total] = await listRequests(context, Claim, args);
      return { claims, total };
    },
  },
  Mutation: {
    submitClaim: (_root, args, context) =>
      withProblems(async () => {
        const order = await orderToActOn(context, args.orderId, args.checkoutId);
        const input = parseInput(claimInput, args);
        const photos = () => ({
          photos: (input.photos ?? []).map((key, index) =>
            openPhotoKey(context.engine, order.id, key, `photos.${index}`),
          ),
        });
        return { claim: await submitRequest(context, CLAIMS, order, input, photos) };
      }),
    approveClaim: decide('approved'),
    rejectClaim: decide('rejected'),
  },
  Order: {
    claimForm: (order, _args, context) => claimFormOf(scopeOf(order, context), order),
    claims: ({ id }, _args, context) => context.load(claimsByOrder, id),
  },
  OrderLine: {
    claimedQuantity: ({ units }) => units?.claimed ?? 0,
    returnableQuantity: ({ units }) => (units ? unitsWithBuyer(units) : 0),
  },
  Claim: {
    ...requestResolvers('claim'),
    photoUrls: ({ id, photos }) => photos.map((_photo, index) => `/claims/${id}/photos/${index}`),
    credit: (claim, _args, context) => inOrderCurrency(claim, claim.credit, context),
    replacementOrder: ({ replacementId }, _args, context) =>
      replacementId ? context.load(ordersById, replacementId) : null,
  },
};
