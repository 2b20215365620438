export { AbstractCommand } from './abstract-command.js';
export type { Command } from './abstract-command.js';
export { CommandStack, CommandStackError, UndoManager } from './command-stack.js';
export { CompositeCommand } from './composite-command.js';
export { commandLabels, SetTraitCommand } from './set-trait-command.js';
