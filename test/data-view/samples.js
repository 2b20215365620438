// A table with every kind of awkward cell, and arbitrary filters of it, for the tests of memory and of databases.

import fc from 'fast-check';

const DAY = 86_400_000;
const SITES = ['reef', 'Reef', 'kelp bay', "o'hara", '50% a_b', 'x"; drop table t; --', 'null', '', null];
const TIMES = [0, 1, DAY - 1, DAY, DAY + 43_200_000, 3 * DAY - 60_000].map((time) => Date.UTC(2024, 1, 28) + time);

export function sampleRows(count) {
  const pick = (values, id, salt) => values[(Math.imul(id + salt, 2_654_435_761) >>> 9) % values.length];
  const dateOf = (time) => (time === null ? null : new Date(time));
  return Array.from({ length: count }, (_, id) => ({
    id,
    site: pick(SITES, id, 1),
    mass: pick([0, -1.5, 0.1, 0.2, 2, 2.25, 1e6, null, NaN], id, 70),
    tags: pick([0, 1, 2, 12, -3, null], id, 300),
    alive: pick([true, false, null], id, 5000),
    day: dateOf(pick([TIMES[0], TIMES[3], TIMES[3] + DAY, null], id, 11_000)),
    seen: dateOf(pick([...TIMES, null], id, 23_000)),
  }));
}

const dates = fc.constantFrom(
  '2024-02-28',
  '2024-02-29',
  '2024-03-01',
  '2024-02-29T12:00Z',
  '2024-02-28 23:59:59.999',
  '2024-02-29T01:00+01:00',
);
const VALUES = {
  site: fc.constantFrom(...SITES.filter(Boolean), 'l'),
  mass: fc.constantFrom(0, 0.1, 2, -2, 1e6, '2.25'),
  tags: fc.constantFrom(0, 1, 1.5, 12, '2'),
  alive: fc.boolean(),
  day: dates,
  seen: dates,
};

export const KEYS = Object.keys(VALUES);

export const anyFilter = fc.constantFrom(...KEYS).chain((key) => {
  const value = VALUES[key];
  const of = (operators, values) =>
    fc.record(
      { key: fc.constant(key), operator: fc.constantFrom(...operators), ...(values && { value: values }) },
      { noNullPrototype: true },
    );
  const texts = fc.constantFrom('RE', 'f', '%', '_', "'", '2', '', '\\');
  return fc.oneof(
    of(['=', '!=', '<', '<=', '>', '>='], value),
    of(['between'], fc.tuple(fc.option(value), fc.option(value))),
    of(['in', 'not-in'], fc.array(fc.option(value), { maxLength: 3 })),
    of(['empty', 'not-empty']),
    ...(key === 'site' || key === 'tags' ? [of(['contains', 'not-contains', 'starts-with', 'ends-with'], texts)] : []),
  );
});
