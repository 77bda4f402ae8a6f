import { error } from '@sveltejs/kit';
import { loadStatement } from '$lib/commissions/statement';

export async function load(event) {
  const { mySalesRep } = (await event.parent()).session;
  if (!mySalesRep) error(404, 'You are not a sales rep, so you have no statement.');
  return { statement: await loadStatement(event, mySalesRep.code) };
}
