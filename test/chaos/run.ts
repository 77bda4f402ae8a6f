import { audit } from './audit.js';
import { runRounds } from './rounds.js';
import { runSteps } from './steps.js';
import { quiet, recoveries } from './snapshot.js';

/** Runs the rounds and the stops on a shop that is not yet open, and audits it. */
export async function runChaos(shop, options, { signal, log = () => undefined, meanwhile } = {}) {
  await shop.open({ seed: options.seed, scarceUnits: Math.ceil(options.checkouts / 5) });
  if (options.checkouts > 0) await runRounds(shop, options, { signal, log });
  const stops = options.stops > 0 ? await runSteps(shop, options, { signal, log, meanwhile }) : 0;

  const snapshot = await quiet(shop, signal);
  const violations = [...audit(snapshot), ...shop.cluster.faults];
  // Only now, so that it cannot mend what the audit should see.
  const reconciled = await shop.staff.ask(
    'mutation { reconcilePayments { voided differences problems { code } } }',
  );
  if (reconciled.voided !== 0 || reconciled.differences !== 0)
    violations.push(`The reconciliation is not clean: ${JSON.stringify(reconciled)}`);
  return { snapshot, stops, violations, recoveries: await recoveries(shop) };
}
