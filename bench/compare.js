// For the benchmarks that set this library beside its peers, each in a new page of the same browser.

import { medianFigures, rounded } from './measure.js';

export const OURS = 'enable-elements';

/** The bundle of `bench/peers/<name>.js`, which is built for any benchmark whose name starts with `peer-`. */
export const peer = (name) => `/.cache/peers/${name}.js`;

/** The median figures of a workload for each subject, by name. */
export function measureAll(runs, subjects, path, workload, options = {}) {
  const byName = Object.entries(subjects).map(([name, subject]) => [name, { ...options, subject }]);
  return medianFigures(runs, path, workload, Object.fromEntries(byName));
}

/** @param targets `[figure, limit, peer]`: the most that each figure may be, as a share of a peer's or else an amount. */
export function checkTargets(figures, targets) {
  const rows = targets.map(([figure, limit, against]) => {
    const value = rounded(figures[OURS][figure] / (against ? figures[against][figure] : 1));
    return [figure, { against: against ?? '', value, limit, ok: value <= limit }];
  });
  return Object.fromEntries(rows);
}
