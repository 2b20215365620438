import type { PropertyDeclarations } from '@lit/reactive-element';
import { Label } from '../../enable/index.js';
import type { FontLike } from '../../traits/index.js';
import { beforeSync } from '../canvas/shape-tree.js';
import { homeDocument, isText, windowOf } from '../shared/place.js';
import { ComponentElement } from './component-element.js';
import { fontText } from './text-shape-element.js';

/** An element's text as HTML would show it: white space collapses, and `<br>` breaks the line. */
function textOf(element: Element): string {
  const collect = (node: Node): string => {
    if (isText(node)) return node.data.replace(/[ \t\r\n\f]+/g, ' ');
    return node.nodeName === 'BR' ? '\n' : [...node.childNodes].map(collect).join('');
  };
  return collect(element).replace(/ +/g, ' ').replace(/^ | $/gm, '');
}

/**
 * Text, which is the tag's content. Its bounds fit the text unless they are given.
 *
 * @tag enable-label
 */
export class LabelElement extends ComponentElement<Label> {
  /** @internal */
  static override properties: PropertyDeclarations = {
    text: {},
    font: {},
    textEditable: { attribute: 'text-editable' },
    hAlign: { attribute: 'h-align' },
    vAlign: { attribute: 'v-align' },
    wrap: { type: Boolean },
  };

  /** One observer for all labels. It does not keep them alive. */
  static #observer: MutationObserver | undefined;

  static #readChanged(records: readonly MutationRecord[]): void {
    for (const { target } of records) {
      let node: Node | null = target;
      while (node && !(node instanceof LabelElement)) node = node.parentNode;
      if (node) node.#readContent();
    }
  }

  constructor() {
    super(Label);
    // In Node there is no document, and an observer follows its nodes to any window.
    if (!('ownerDocument' in this)) return;
    if (!LabelElement.#observer) {
      const observer = (LabelElement.#observer = new (windowOf(homeDocument()).MutationObserver)(
        LabelElement.#readChanged,
      ));
      beforeSync.add(() => LabelElement.#readChanged(observer.takeRecords()));
    }
    LabelElement.#observer.observe(this, { childList: true, characterData: true, subtree: true });
  }

  /** The text. Setting it overrides the content, until it is set to `null`. */
  get text(): string {
    this.#readContent();
    return this.component.text;
  }

  set text(value: string | null) {
    this.assign('text', value);
    this.#content = null;
    this.#readContent();
  }

  /** Whether an `editable` canvas lets a person edit the text. With none given, it does unless this is a button or a dial. */
  get textEditable(): boolean | null {
    return this.component.textEditable;
  }
  set textEditable(value: boolean | 'true' | 'false' | null) {
    this.assign('textEditable', value);
  }

  /** The font, such as `bold 14px sans-serif`. */
  get font(): string {
    return fontText(this.component.font, this.given('font'));
  }

  set font(value: FontLike | null) {
    this.assign('font', value);
  }

  /** Where the text lies in a width that it does not fill. */
  get hAlign(): Label['hAlign'] {
    return this.component.hAlign;
  }

  set hAlign(value: Label['hAlign']) {
    this.assign('hAlign', value);
  }

  /** Where the text lies in a height that it does not fill. */
  get vAlign(): Label['vAlign'] {
    return this.component.vAlign;
  }

  set vAlign(value: Label['vAlign']) {
    this.assign('vAlign', value);
  }

  /** Whether lines break to fit its `width`. */
  get wrap(): boolean {
    return this.component.wrap;
  }
  set wrap(value: boolean) {
    this.assign('wrap', (value as unknown) === '' || value);
  }

  /** The content as last passed on, so that a text set through the component lasts until the content changes. */
  #content: string | null = '';

  override connectedCallback(): void {
    super.connectedCallback();
    this.#readContent();
  }

  /** @internal */
  protected override assign(name: string, value: unknown): void {
    super.assign(name, value);
    if (name !== 'width' && name !== 'height') return;
    const [across, up] = [this.given('width') === null, this.given('height') === null];
    this.component.autoSize = across ? (up ? 'hv' : 'h') : up ? 'v' : '';
  }

  #readContent(): void {
    const content = this.given('text') === null ? textOf(this) : this.#content;
    if (content !== null && content !== this.#content) this.component.text = this.#content = content;
  }
}
