import { AbstractDataModel, DataViewError, dataViewLabels } from '../../../data-view/index.js';

/** What a view shows until it has a model. */
export class NoData extends AbstractDataModel {
  getColumnCount(): number {
    return 0;
  }

  canHaveChildren(): boolean {
    return true;
  }

  getRowCount(): number {
    return 0;
  }

  getValue(): null {
    return null;
  }

  /** It has no cell, not even a header. */
  getValueType(): never {
    throw new DataViewError(dataViewLabels.empty);
  }
}
