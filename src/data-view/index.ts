export { AbstractDataModel } from './abstract-data-model.js';
export type { CellWriter, RowState } from './abstract-data-model.js';
export { EditCellsCommand } from './edit-cells-command.js';
export type { CellChange, CellEdit } from './edit-cells-command.js';
export { DataViewError, DataViewGetError, DataViewSetError, ReadTableError } from './errors.js';
export type { RowKey } from './identity/row-key.js';
export type { RowMoves, RowSpan } from './identity/row-moves.js';
export { AbstractIndexManager, IntIndexManager, TupleIndexManager } from './index-managers.js';
export type { TupleIndex } from './index-managers.js';
export type { ColumnIndex, ItemIndex, ItemRange, RowIndex } from './indices.js';
export { dataViewLabels } from './labels.js';
export { InsertRowsCommand, RemoveRowsCommand } from './row-commands.js';

// Models
export { ArrayDataModel } from './models/array-data-model.js';
export { ColumnTableDataModel, TableColumn } from './models/column-table-data-model.js';
export {
  AbstractDataAccessor,
  AttributeDataAccessor,
  IndexDataAccessor,
  KeyDataAccessor,
} from './models/data-accessors.js';
export { inferDataModel } from './models/infer-data-model.js';
export { ObjectDataModel } from './models/object-data-model.js';
export { PagedDataModel } from './models/paged-data-model.js';
export type { PageEdit, PageRequest, PageResponse } from './models/page-requests.js';
export { RowTableDataModel } from './models/row-table-data-model.js';
export { TreeDataModel } from './models/tree-data-model.js';

// Value types
export { AbstractValueType } from './value-types/abstract-value-type.js';
export type { CellArguments, CheckState, ValueChoice } from './value-types/abstract-value-type.js';
export { BoolValue } from './value-types/bool-value.js';
export { ColorValue } from './value-types/color-value.js';
export { ConstantValue } from './value-types/constant-value.js';
export { DateValue } from './value-types/date-value.js';
export { EditableValue } from './value-types/editable-value.js';
export { EnumValue } from './value-types/enum-value.js';
export { NoValue } from './value-types/no-value.js';
export { cellMeaning } from './value-types/notation-values.js';
export { FloatValue, IntValue } from './value-types/number-values.js';
export { TextValue } from './value-types/text-value.js';

// Sorting and filtering
export type { Arrangement, ArrangingModel, RowFilter, SortDirection, SortKey } from './arrange/arrangement.js';
export { SortFilterDataModel } from './arrange/sort-filter-data-model.js';
export type { ColumnFilter, FilterValue } from './filters/column-filter.js';

// A view's columns, groups and state
export type { ColumnFormat, ColumnOptions, PinSide } from './columns/column-options.js';
export type { Aggregate } from './groups/aggregate.js';
export type { RowGroup } from './view/totals.js';
export type { ViewState } from './view/view-state.js';

// The clipboard, drags and files
export { AbstractDataExporter, ItemExporter, RowExporter } from './exchange/exporters.js';
export { csvFormat, tableFormat, textFormat } from './exchange/formats.js';
export type { DataFormat, TextTable } from './exchange/formats.js';
export { writeCsv } from './exchange/write-csv.js';
export type { WriteOptions, WriteXlsxOptions } from './exchange/write-options.js';
export { writeXlsx } from './exchange/write-xlsx.js';
export type { ReadTableOptions, TableSource } from './read/options.js';
export { listSheets, readTable } from './read/read-table.js';
