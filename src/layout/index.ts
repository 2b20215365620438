export * from './entry.js';

// For other folders, and not for users.
export type { LayoutVariable } from './expression.js';
export { LayoutBox } from './layout-box.js';
export { LayoutSolver } from './layout-solver.js';
