export * from './entry.js';

// For other folders, and not for users.
export { tasksOfActions } from './action.js';
export { StackAction } from './stack-actions.js';
