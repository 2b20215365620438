import { ReactiveElement, type PropertyDeclarations } from '@lit/reactive-element';
import { MoveCommandTool, ResizeCommandTool, type Component } from '../../enable/index.js';
import { checkTrait, Color, instanceTrait, type ColorLike } from '../../traits/index.js';
import { assignTrait } from '../canvas/assign-trait.js';
import type { ComponentChangeEvent } from '../canvas/canvas-element.js';
import { SHAPE_TAG, tagsByComponent, treeAbove, type ShapeTree } from '../canvas/shape-tree.js';
import { emitError, type Listen } from '../shared/events.js';

export interface ComponentEvents {
  'component-change': ComponentChangeEvent;
  error: ErrorEvent;
}

/** A component with no inside or outline of its own takes them as its background and border. */
const STAND_INS = new Map([
  ['fill', 'bgcolor'],
  ['stroke', 'borderColor'],
  ['lineWidth', 'borderWidth'],
  ['lineDash', 'borderDash'],
]);

/** The order of the tags is the order of the scene, so a drag does not raise. */
const TOOLS = {
  movable: (component: Component) => new MoveCommandTool(component, { autoRaise: false }),
  resizable: (component: Component) => new ResizeCommandTool(component, { autoRaise: false }),
};

/**
 * The base of the shape tags. A tag renders nothing: it owns a component, which the canvas around it
 * draws. Its properties read the component, so they show the result of a drag. Its attributes do not change.
 *
 * @fires component-change - After a gesture, a command, an undo or a redo changes the component.
 * @fires error - A value was refused, and the previous one kept.
 */
export abstract class ComponentElement<
  Kind extends Component = Component,
  Events = ComponentEvents,
> extends ReactiveElement {
  /** @internal */
  static override properties: PropertyDeclarations = {
    component: { attribute: false },
    x: {},
    y: {},
    width: {},
    height: {},
    name: {},
    tooltip: {},
    fill: {},
    stroke: {},
    lineWidth: { attribute: 'line-width' },
    lineDash: { attribute: 'line-dash' },
    movable: { type: Boolean },
    resizable: { type: Boolean },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'id', 'hidden'];
  }

  declare addEventListener: Listen<this, Events, AddEventListenerOptions>;
  declare removeEventListener: Listen<this, Events, EventListenerOptions>;

  /** @internal */
  readonly [SHAPE_TAG] = true;

  #component: Kind;
  readonly #type: abstract new (...args: never[]) => Component;
  /** The values that the page has given, to give to another component too. */
  readonly #given = new Map<string, unknown>();
  readonly #tools = new Map<keyof typeof TOOLS, Component['tools'][number]>();
  readonly #errors = new Map<string, unknown>();
  #tree: ShapeTree | null = null;

  constructor(type: new () => Kind) {
    super();
    this.#type = type;
    this.#component = new type();
  }

  /** The component in the scene. It can be replaced by one of the same class or a subclass. */
  get component(): Kind {
    return this.#component;
  }

  set component(component: Kind | null | undefined) {
    this.guard('component', () => {
      if (component === this.#component || component === null || component === undefined) return;
      checkTrait(this, 'component', instanceTrait(this.#type, { create: () => this.#component }), component);
      const flags = [...this.#tools.keys()];
      for (const flag of flags) this.#setTool(flag, false);
      this.#leaveTree();
      this.#component = component;
      for (const flag of flags) this.#setTool(flag, true);
      for (const [name, value] of this.#given) this.assign(name, value);
      if (this.isConnected) this.joinTree();
    });
  }

  /** The left edge, from the corner of the container or canvas that it is in. */
  get x(): number {
    return this.#component.x;
  }

  set x(value: number) {
    this.assign('x', value);
  }

  /** The bottom edge. y is up. */
  get y(): number {
    return this.#component.y;
  }

  set y(value: number) {
    this.assign('y', value);
  }

  /** The width. */
  get width(): number {
    return this.#component.width;
  }

  set width(value: number) {
    this.assign('width', value);
  }

  /** The height. */
  get height(): number {
    return this.#component.height;
  }

  set height(value: number) {
    this.assign('height', value);
  }

  /** Names it to people: in Undo, and to screen readers. With a name it can be reached by keyboard. */
  get name(): string {
    return this.#component.name;
  }

  set name(value: string) {
    this.assign('name', value);
  }

  /** Text to show while the pointer rests on it. */
  get tooltip(): string {
    return this.#component.tooltip;
  }

  set tooltip(value: string) {
    this.assign('tooltip', value);
  }

  /** The colour of the inside, or of a label's text. */
  get fill(): string | null {
    return this.#colorText('fill');
  }

  set fill(value: ColorLike | null) {
    this.assign('fill', value);
  }

  /** The colour of the outline. A shape with none given uses the text colour of the canvas. */
  get stroke(): string | null {
    return this.#colorText('stroke');
  }

  set stroke(value: ColorLike | null) {
    this.assign('stroke', value);
  }

  /** The width of the outline. */
  get lineWidth(): number {
    return Reflect.get(this.#component, this.#traitFor('lineWidth')) as number;
  }

  set lineWidth(value: number) {
    this.assign('lineWidth', value);
  }

  /** The lengths of the outline's dashes and gaps in turn. */
  get lineDash(): readonly number[] {
    return Reflect.get(this.#component, this.#traitFor('lineDash')) as number[];
  }

  set lineDash(value: readonly number[] | string) {
    this.assign('lineDash', value);
  }

  /** Whether it can be moved by dragging or by keyboard, undoably. */
  get movable(): boolean {
    return this.#tools.has('movable');
  }

  set movable(value: boolean) {
    this.#setTool('movable', value);
  }

  /** Whether it can be resized by its edges or by keyboard, undoably. */
  get resizable(): boolean {
    return this.#tools.has('resizable');
  }

  set resizable(value: boolean) {
    this.#setTool('resizable', value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.joinTree();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#leaveTree();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'id') this.assign('id', value);
    else if (name === 'hidden') this.assign('visible', value === null);
    else super.attributeChangedCallback(name, old, value);
  }

  /**
   * Vue takes a number away by assigning 0 and then removing an attribute that was never there.
   * @internal
   */
  override removeAttribute(name: string): void {
    if (this.given(name) === 0 && !this.hasAttribute(name)) Reflect.set(this, name, null);
    super.removeAttribute(name);
  }

  /** No shadow root: a page may have thousands of these. */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override shouldUpdate(): boolean {
    return false;
  }

  /** @internal What the page last gave for a property, if anything. */
  protected given(name: string): unknown {
    return this.#given.get(name) ?? null;
  }

  /** @internal Passes a property on to the component. */
  protected assign(name: string, given: unknown): void {
    // Vue takes a binding away by giving an empty text.
    const value = given === '' && name !== 'text' ? null : given;
    this.guard(name, () => {
      const trait = this.#traitFor(name);
      assignTrait(this.#component, trait, value);
      if (trait === 'borderColor') this.#component.borderVisible = value !== null && value !== undefined;
      this.#given.set(name, value);
    });
  }

  /** @internal Runs `change`, and reports an error instead of throwing it into the parser or a framework's render. */
  protected guard(name: string, change: () => void): void {
    try {
      change();
      if (this.#errors.delete(name) && this.#errors.size === 0) this.#tree?.showError(this, null);
    } catch (error) {
      this.#errors.set(name, error);
      // Later, since a tag that is being parsed has no listeners and no canvas yet.
      queueMicrotask(() => {
        emitError(this, error);
        if (this.#errors.get(name) === error) treeAbove(this)?.showError(this, error);
      });
    }
  }

  #traitFor(name: string): string {
    return name in this.#component ? name : (STAND_INS.get(name) ?? name);
  }

  /** A colour as it was written, unless it has been changed since through the component. */
  #colorText(name: 'fill' | 'stroke'): string | null {
    const [color, given] = [Reflect.get(this.#component, this.#traitFor(name)) as Color | null, this.given(name)];
    return color && (typeof given === 'string' && Color.from(given).equals(color) ? given : color.toCss());
  }

  #setTool(flag: keyof typeof TOOLS, value: unknown): void {
    // React gives a bare attribute's empty text.
    const isWanted = value === '' || Boolean(value);
    const [tool, { component }] = [this.#tools.get(flag), this];
    if (tool && !isWanted) {
      Object.assign(tool, { enabled: false });
      component.tools = component.tools.filter((each) => each !== tool);
      this.#tools.delete(flag);
    } else if (!tool && isWanted) {
      const made = TOOLS[flag](component);
      component.tools = [...component.tools, made];
      this.#tools.set(flag, made);
    }
  }

  /** @internal */
  protected joinTree(): void {
    tagsByComponent.set(this.#component, this);
    this.#tree = treeAbove(this);
    this.#tree?.invalidate();
  }

  #leaveTree(): void {
    if (tagsByComponent.get(this.#component) === this) tagsByComponent.delete(this.#component);
    if (this.#errors.size > 0) this.#tree?.showError(this, null);
    this.#tree?.invalidate();
    this.#tree = null;
  }
}
