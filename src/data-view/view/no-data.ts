import { AbstractDataModel } from '../abstract-data-model.js';
import { DataViewError } from '../errors.js';
import { dataViewLabels } from '../labels.js';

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
