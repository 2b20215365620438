export const AGGREGATES = ['sum', 'mean', 'min', 'max', 'count'] as const;

export type AggregateName = (typeof AGGREGATES)[number];

/** A function is given the values of the cells that are not empty, in the order shown, if there are any. */
export type Aggregate = AggregateName | ((values: never[]) => unknown);
