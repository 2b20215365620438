// What users import. Their components may draw anything and be many, so nothing is left to be fetched later.

import '../kiva/entry.js';
import './optional/include.js';

export * from './index.js';
