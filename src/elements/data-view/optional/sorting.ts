export { SortFilterDataModel } from '../../../data-view/index.js';
