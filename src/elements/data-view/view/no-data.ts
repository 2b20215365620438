import { AbstractDataModel, NoValue, type AbstractValueType } from '../../../data-view/index.js';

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

  getValueType(): AbstractValueType {
    return new NoValue();
  }
}
