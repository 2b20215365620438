export * from './generated/components.js';
export type {} from './jsx.js';
export type { ElementProps } from './wrap.js';
