import { TaxReportDocument, type ReportPeriod } from '$graphql';
import { loadQuery } from '$lib/api';
import { isDay } from '$lib/days';
import { instantOf } from '$lib/table/url-state';

const PERIODS: ReportPeriod[] = ['DAY', 'MONTH', 'QUARTER', 'YEAR'];

export async function load(event) {
  const params = event.url.searchParams;
  const year = new Date().getFullYear();
  function dayOf(name: string, fallback: string) {
    const day = params.get(name);
    return isDay(day) ? day : fallback;
  }
  const asked = {
    from: dayOf('from', `${year}-01-01`),
    to: dayOf('to', `${year}-12-31`),
    period: PERIODS.find((period) => period === params.get('period')) ?? 'MONTH',
    channel: params.get('channel') || null,
  };
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  const range = { from: instantOf('from', asked.from)!, to: instantOf('to', asked.to)! };
  const { taxReport } = await loadQuery(event, TaxReportDocument, { ...asked, ...range, timeZone });
  return { asked, periods: PERIODS, timeZone, rows: taxReport };
}
