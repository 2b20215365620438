import { css, ReactiveElement, type PropertyDeclaration, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Aggregate, ColumnFormat, ColumnOptions, PinSide } from '../../data-view/index.js';
import type { Listen } from '../shared/events.js';
import { createPlacedRoot } from '../shared/placed-styles.js';

const NAMES = ['heading', 'width', 'pinned', 'aggregate', 'format', 'valueType', 'editable', 'align'] as const;

/** Text that is no JSON is left for the view to refuse, with the column's key. */
function fromJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** What an attribute's text stands for. React and Vue assign the same text to the property. */
const FROM_TEXT: Partial<Record<(typeof NAMES)[number], (text: string) => unknown>> = {
  width: (text) => fromJson(text.replace(/px$/, '')),
  format: fromJson,
  pinned: (text) => (text === 'pinned' ? true : fromJson(text)),
  editable: (text) => (text === 'editable' ? true : fromJson(text)),
};

/**
 * Says how the `<data-view>` around it shows one column. It renders nothing itself, and its `hidden` hides the column.
 *
 * @tag data-column
 * @example
 * <data-column key="mass" heading="Mass" width="90" pinned aggregate="sum"></data-column>
 */
export class DataColumnElement extends ReactiveElement {
  static override styles = css`
    :host {
      display: none;
    }
  `;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden'];
  }

  declare addEventListener: Listen<this, object, AddEventListenerOptions>;
  declare removeEventListener: Listen<this, object, EventListenerOptions>;

  /** The property that the column reads from a record, or its title. */
  @property() key: string | null = null;

  /** The same as `key`, for React and Vue, which keep that name for themselves. */
  @property() field: string | null = null;

  /** What its header shows, in place of its title. */
  @property() heading: string | null = null;

  /** In CSS pixels. */
  @property() width: number | string | null = null;

  /** Keeps it in view at the `'start'` or the `'end'`. With no value, the attribute means the start. */
  @property({ converter: (text) => (text === '' ? true : text) }) pinned: boolean | PinSide | null = null;

  /** What groups and the totals show for it: `'sum'`, `'mean'`, `'min'`, `'max'`, `'count'` or a function of the values. */
  @property() aggregate: Aggregate | null = null;

  /** Options of `Intl.NumberFormat` or `Intl.DateTimeFormat`, which in the attribute are JSON, or a function. */
  @property() format: ColumnFormat | string | null = null;

  /** `'text'`, `'number'`, `'integer'`, `'boolean'`, `'date'` or a value type, in place of the model's. */
  @property({ attribute: 'value-type' }) valueType: ColumnOptions['valueType'] = null;

  /** `false`, or the attribute `editable="false"`, keeps it read-only in an editable view. */
  @property() editable: boolean | 'true' | 'false' | null = null;

  /** `'start'`, `'end'`, or `'decimal'` to line numbers up on their decimal point. */
  @property() align: ColumnOptions['align'] = null;

  /** @internal Its options, unchecked. */
  static optionsOf(element: DataColumnElement): object {
    // Vue takes a binding away by giving an empty text.
    const given = NAMES.map((name) => [name, element[name]] as const).filter(([, value]) => value !== '');
    const read = given.map(([name, value]) => [
      name,
      typeof value === 'string' ? (FROM_TEXT[name] ?? String)(value) : value,
    ]);
    return {
      ...Object.fromEntries(read),
      key: element.key || element.field,
      hidden: element.hidden ? true : null,
    } as object;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'hidden') this.requestUpdate();
  }

  /** React takes a property away with `undefined`. */
  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    if (name && Reflect.get(this, name) === undefined) Reflect.set(this, name, null);
    super.requestUpdate(name, old, options);
  }

  /** @internal */
  protected override createRenderRoot(): ShadowRoot {
    return createPlacedRoot(this);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    (this.parentElement as Partial<ReactiveElement> | null)?.requestUpdate?.();
  }
}
