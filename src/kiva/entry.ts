// What users import. Other folders take `index.ts`, which brings no more of Kiva than they name.

import './optional/effects.js';

export * from './index.js';
