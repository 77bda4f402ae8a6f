// The audit shares no arithmetic with the engine: it works in whole cents.
export const cents = (amount) => Math.round(Number(amount) * 100);

export const total = (rows, valueOf) => rows.reduce((sum, row) => sum + valueOf(row), 0);

export const totalCents = (rows, field) => total(rows, (row) => cents(row[field]));
