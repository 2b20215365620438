export * from './entry.js';

// For other folders, and not for users.
export { describeValue, reportUncaught } from './errors.js';
export { checkTrait, detachedValue, sameItems } from './trait.js';
export { finish, inSlices, nextTask, SLICE_MS, waitFor } from './work.js';
export type { Chore, Work } from './work.js';
export { slotOf } from './members.js';
