import type { Device } from '../../shared/checkout/types.js';
import type { Engine } from '../../shared/runtime/engine.js';
import type { AgeEvidence } from '../../shared/strategies/age.js';
import { checkAge } from './age.js';
import { scorePurchase, scoreSignIn } from './fraud.js';

export const screeningActivities = (engine: Engine) => ({
  scoreCheckout: (id: string, device: Device) => scorePurchase(engine, id, 'checkout', device),
  scorePayment: (id: string, device: Device) => scorePurchase(engine, id, 'payment', device),
  scoreSignIn: (channel: string, email: string, device: Device) =>
    scoreSignIn(engine, channel, { email, device }),
  checkAge: (id: string, round: number, evidence: AgeEvidence, token?: string) =>
    checkAge(engine, id, round, evidence, token),
});
