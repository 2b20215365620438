export * from './components.js';
export type { TagProps } from './jsx.js';
export type { ElementProps } from './wrap.js';
