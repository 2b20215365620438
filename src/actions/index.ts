export * from './entry.js';

// For other folders, and not for users.
export { StackAction } from './stack-actions.js';
