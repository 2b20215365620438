export { IniFileStore } from './ini-file-store.js';
