import assert from 'node:assert/strict';
import { StrategyRegistry } from '../../shared/strategies/registry.js';

const tax = (name) => ({ name, calculate: () => [] });
const channel = (...names) => ({ extensions: new Set(names) });

describe('the strategy registry', () => {
  const registry = new StrategyRegistry();
  const [core, excise, rival] = [tax('basic'), tax('excise'), tax('basic')];
  registry.register('taxCalculation', core);
  registry.register('taxCalculation', excise, 'excise_tables');
  registry.register('taxCalculation', rival, 'rival');
  const resolve = (options) => registry.resolve('taxCalculation', options);

  it('resolves the last one registered, or the last of a name', () => {
    assert.equal(resolve(), rival);
    assert.equal(resolve({ name: 'excise' }), excise);
    assert.equal(resolve({ name: 'basic' }), rival);
    assert.equal(resolve({ name: 'nope' }), undefined);
  });

  it('resolves all of one kind, in order', () => {
    assert.deepEqual(registry.resolveAll('taxCalculation'), [core, excise, rival]);
    assert.deepEqual(registry.resolveAll('shippingCalculator'), []);
  });

  it("passes a channel the core's defaults and the extensions that are on", () => {
    assert.deepEqual(registry.resolveAll('taxCalculation', channel('excise_tables')), [core, excise]);
    assert.equal(resolve({ channel: channel() }), core);
    assert.equal(resolve({ channel: channel('rival'), name: 'excise' }), undefined);
  });

  it('refuses what is no strategy of its kind', () => {
    assert.throws(() => registry.register('taxes', tax('a')), /"taxes" is not one of/);
    assert.throws(() => registry.register('taxCalculation', tax()), /has no name/);
    assert.throws(() => registry.register('paymentProcess', tax('a')), /lacks authorize, capture/);
    assert.throws(() => registry.register('shippingCalculator', tax('a')), /lacks config/);
  });
});
