export * from './entry.js';

// For other folders, and not for users.
export { describeValue, reportUncaught } from './errors.js';
export { checkTrait, detachedValue, sameItems } from './trait.js';
