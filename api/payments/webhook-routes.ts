import { WorkflowNotFoundError } from '@temporalio/client';
import express, { Router } from 'express';
import { checkoutWorkflowId } from '../../shared/checkout/messages.js';
import { Checkout, PaymentTransaction } from '../../shared/db/entities/index.js';
import { byCode } from '../../shared/db/store-settings.js';
import { isStorable } from '../../shared/input/fields.js';
import { tellOrderOfPayment } from '../../shared/orders/signal.js';
import { paymentChanged } from '../../shared/payments/messages.js';
import { configure, methodsOfGateway } from '../../shared/payments/method-config.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { callTemporal, NOT_STARTED, START_DEADLINE_MS } from '../workflows.js';

/** An event about a transaction that Pawl does not know is left to reconciliation. */
async function passOn(engine: Engine, methods: string[], gatewayId: string): Promise<void> {
  const row = await engine.db.findOne(PaymentTransaction, { gatewayId, method: methods });
  const checkout = row && (await engine.db.findOne(Checkout, { orderId: row.ownerId }));
  if (checkout?.status === 'placed') return tellOrderOfPayment(engine, checkout.orderId);
  if (checkout?.status !== 'running') return;
  await engine.temporal.workflow
    .getHandle(checkoutWorkflowId(checkout.id))
    .signal(paymentChanged)
    .catch((error: unknown) => {
      if (!(error instanceof WorkflowNotFoundError)) throw error;
    });
}

/** A webhook only makes a workflow ask the gateway, so one that comes twice or out of order does no harm. */
export const paymentWebhookRoutes = (engine: Engine): Router =>
  Router().post('/:method', express.raw({ type: () => true, limit: '1mb' }), async (request, response) => {
    const { paymentMethods } = await engine.settings.current(engine.db);
    const method = byCode(paymentMethods, request.params.method);
    const gateway = method && engine.strategies.resolve('paymentProcess', { name: method.gateway });
    if (!method || !gateway?.readWebhook)
      return response.status(404).json({ message: 'No payment method takes webhooks here.' });

    const body = Buffer.isBuffer(request.body) ? request.body : Buffer.alloc(0);
    const reading = gateway.readWebhook(
      { body, headers: request.headers },
      configure(method, gateway).config,
    );
    if (!reading.genuine) return response.status(401).json({ message: 'The signature is wrong.' });
    const { transactionId } = reading;
    if (transactionId && isStorable(transactionId)) {
      const methods = methodsOfGateway(paymentMethods, method.gateway);
      await callTemporal(engine, START_DEADLINE_MS, NOT_STARTED, () =>
        passOn(engine, methods, transactionId),
      );
    }
    return response.json({});
  });
