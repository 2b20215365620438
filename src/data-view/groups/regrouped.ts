import { RowShift, type RowMove, type RowMoves, type Span } from '../identity/row-moves.js';
import type { Movement } from '../identity/tracker.js';
import { firstIndex, type RowIndex } from '../indices.js';
import type { GroupRuns } from './group-runs.js';

export interface GroupedMovement extends Movement {
  /** Where a record went, which `moves` cannot say if that is under another group. */
  readonly carry?: (row: RowIndex) => RowIndex | null;
}

const GONE: RowMove = () => -1;

/** The parts of spans that lie in a range, counted from its start. */
function within(spans: readonly Span[], [start, end]: readonly [number, number]): Span[] {
  const first = firstIndex(spans, ({ index, count }) => index + count > start);
  const last = start < end ? firstIndex(spans, ({ index }) => index >= end) : first;
  return spans.slice(first, last).map(({ index, count }) => {
    const from = Math.max(index, start);
    return { index: from - start, count: Math.min(index + count, end) - from };
  });
}

/** The move of one group's own rows. */
function rowsMove(flat: RowMove | null, before: [number, number], after: [number, number]): RowMove | null {
  const growth = after[1] - after[0] - (before[1] - before[0]);
  if (flat?.shift) {
    const [removed, inserted] = [within(flat.shift.removed, before), within(flat.shift.inserted, after)];
    if (growth === 0 && removed.length + inserted.length === 0) return null;
    const shift = new RowShift(removed, inserted);
    if (shift.growth === growth) return shift.move;
  }
  return (index) => {
    const to = flat ? flat(before[0] + index) : before[0] + index;
    return to >= after[0] && to < after[1] ? to - after[0] : -1;
  };
}

function movesAmong(moves: RowMoves, before: GroupRuns, after: GroupRuns): RowMoves {
  const flat = moves([]);
  const follow = (depth: number, group: number) => {
    const [start] = before.rowsOf(depth, group);
    return after.find(before, depth, group, flat ? flat(start) : start);
  };
  return (parent) => {
    const record = parent.length > 0 ? before.toFlat(parent) : null;
    if (record) return moves(record);
    const [depth, group] = [parent.length - 1, before.numberOf(parent)];
    const now = follow(depth, group);
    if (now < 0) return GONE;
    const [old, next] = [before.childrenOf(depth, group), after.childrenOf(depth, now)];
    if (parent.length === before.depth) return rowsMove(flat, old, next);
    return (index) => Math.max(-1, follow(depth + 1, old[0] + index) - next[0]);
  };
}

/** A change of the flat list, as a change of the grouped rows. `null` stands for no groups. */
export function regrouped(movement: Movement, before: GroupRuns | null, after: GroupRuns | null): GroupedMovement {
  const { moves, parent, keepsValues, columns } = movement;
  if (!moves) return { moves, columns };
  const carry = (row: RowIndex) => {
    const old = before ? before.toFlat(row) : row;
    const now: number[] = [];
    for (const [depth, index] of old?.entries() ?? []) {
      now.push(moves(old?.slice(0, depth) ?? [])?.(index) ?? index);
      if (now[depth] === -1) return null;
    }
    return old && (after ? after.fromFlat(now) : now);
  };
  if (!before?.isGroupedLike(after)) return { moves: () => GONE, keepsValues, columns, carry };
  return { moves: movesAmong(moves, before, after), keepsValues, columns, carry: parent ? undefined : carry };
}
