export { writeCsv } from '../../../data-view/index.js';
