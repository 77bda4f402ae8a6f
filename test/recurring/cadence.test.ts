import assert from 'node:assert/strict';
import { datesFrom, dueAt, firstToCome, today } from '../../shared/recurring/cadence.js';

const cadence = (every, unit, firstDate, timeZone = 'America/Chicago') => ({
  every,
  unit,
  firstDate,
  timeZone,
});
const dates = (count, ...parts) => datesFrom(cadence(...parts), parts[2], count).join(' ');

describe('a cadence', () => {
  it('takes the last day of a short month, and then returns to its own', () => {
    assert.equal(dates(4, 1, 'MONTH', '2028-01-31'), '2028-01-31 2028-02-29 2028-03-31 2028-04-30');
    assert.equal(dates(3, 3, 'MONTH', '2029-11-30'), '2029-11-30 2030-02-28 2030-05-30');
    assert.equal(dates(2, 12, 'MONTH', '2028-02-29'), '2028-02-29 2029-02-28');
  });

  it('counts days and weeks across the end of a year', () => {
    assert.equal(dates(3, 10, 'DAY', '2029-12-20'), '2029-12-20 2029-12-30 2030-01-09');
    assert.equal(dates(2, 2, 'WEEK', '2029-12-20'), '2029-12-20 2030-01-03');
  });

  it('keeps to six in the morning when the clocks change', () => {
    const at = (day, timeZone) => new Date(dueAt({ timeZone }, day)).toISOString().slice(0, 16);
    assert.equal(at('2030-03-09', 'America/Chicago'), '2030-03-09T12:00');
    assert.equal(at('2030-03-10', 'America/Chicago'), '2030-03-10T11:00');
    assert.equal(at('2030-11-03', 'America/Chicago'), '2030-11-03T12:00');
    assert.equal(at('2030-01-01', 'Pacific/Auckland'), '2029-12-31T17:00');
    assert.equal(at('2030-01-01', 'Asia/Kathmandu'), '2030-01-01T00:15');
  });

  it("goes by the buyer's day, and leaves out dates whose time has come", () => {
    assert.equal(today(Date.parse('2030-01-02T03:00Z'), 'America/Chicago'), '2030-01-01');
    const next = (from, now) => firstToCome(cadence(1, 'WEEK', '2030-01-01'), from, Date.parse(now));
    assert.equal(next('2030-01-01', '2030-01-22T11:59Z'), '2030-01-22');
    assert.equal(next('2030-01-01', '2030-01-22T12:00Z'), '2030-01-29');
    assert.equal(next('2030-02-05', '2030-01-22T12:00Z'), '2030-02-05');
  });
});
