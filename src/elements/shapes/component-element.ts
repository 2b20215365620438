import { ReactiveElement, type PropertyDeclarations } from '@lit/reactive-element';
import {
  GradientFill,
  MoveCommandTool,
  ResizeCommandTool,
  RotateCommandTool,
  type Component,
  type NamedPorts,
} from '../../enable/index.js';
import { checkTrait, Color, instanceTrait, type ColorLike } from '../../traits/index.js';
import { assignTrait } from '../canvas/assign-trait.js';
import type { ComponentChangeEvent } from '../canvas/window-events.js';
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
  rotatable: (component: Component) => new RotateCommandTool(component, { autoRaise: false }),
};

/** React gives a bare attribute's empty text. */
const isOn = (value: unknown) => value === '' || Boolean(value);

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
    rotateAngle: { attribute: 'rotate-angle' },
    opacity: {},
    name: {},
    tooltip: {},
    fill: {},
    stroke: {},
    lineWidth: { attribute: 'line-width' },
    lineDash: { attribute: 'line-dash' },
    strokeScales: { attribute: 'stroke-scales' },
    selectable: {},
    exportable: {},
    namedPorts: { attribute: 'named-ports' },
    movable: { type: Boolean },
    resizable: { type: Boolean },
    rotatable: { type: Boolean },
    keepInside: { type: Boolean, attribute: 'keep-inside' },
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
  readonly #tools = new Map<keyof typeof TOOLS, ReturnType<(typeof TOOLS)[keyof typeof TOOLS]>>();
  readonly #errors = new Map<string, unknown>();
  #tree: ShapeTree | null = null;
  #keepsInside = false;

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

  /** The bottom edge, or the top edge in a canvas whose y is down. */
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

  /** Turns it about its centre: degrees, counter-clockwise. */
  get rotateAngle(): number {
    return this.#component.rotateAngle;
  }

  set rotateAngle(value: number) {
    this.assign('rotateAngle', value);
  }

  /** From 0 to 1. It fades as one picture, with all that is inside it. */
  get opacity(): number {
    return this.#component.opacity;
  }

  set opacity(value: number) {
    this.assign('opacity', value);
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

  /** The colour of the inside, or of a label's text. A shape also takes a CSS gradient. */
  get fill(): string | null {
    return this.colorText('fill');
  }

  set fill(value: ColorLike | null) {
    this.assign('fill', value);
  }

  /** The colour of the outline. A shape with none given uses the text colour of the canvas. */
  get stroke(): string | null {
    return this.colorText('stroke');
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

  /** With `"false"`, the outline's width and dashes are in CSS pixels, whatever the zoom. */
  get strokeScales(): boolean {
    return this.#component.strokeScales;
  }

  set strokeScales(value: boolean | 'true' | 'false') {
    this.assign('strokeScales', value);
  }

  /** Whether a person can select it: bare or `"false"`. With neither, all can be but containers that cannot be dragged. */
  get selectable(): boolean | null {
    return this.#component.selectable;
  }

  set selectable(value: boolean | 'true' | 'false' | '' | null) {
    this.assign('selectable', value === '' || value);
  }

  /** With `"false"`, it is on the screen but not in an export. */
  get exportable(): boolean {
    return this.#component.exportable;
  }

  set exportable(value: boolean | 'true' | 'false') {
    this.assign('exportable', value);
  }

  /** The ports that connectors can end at, as `in: left; out: 1 0.25` in the attribute. */
  get namedPorts(): NamedPorts | null {
    return this.#component.namedPorts;
  }
  set namedPorts(value: NamedPorts | string | null) {
    this.assign('namedPorts', value);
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

  /** Whether it can be turned by a handle or by keyboard, undoably. */
  get rotatable(): boolean {
    return this.#tools.has('rotatable');
  }

  set rotatable(value: boolean) {
    this.#setTool('rotatable', value);
  }

  /** Whether moving and resizing stop at the edges of the container, or of the canvas. */
  get keepInside(): boolean {
    return this.#keepsInside;
  }

  set keepInside(value: boolean) {
    this.#keepsInside = isOn(value);
    for (const tool of this.#tools.values()) tool.keepInside = this.#keepsInside;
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
    // A connector may be waiting for this id.
    if (name === 'id') this.#tree?.invalidate();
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
      // A background or a border is a layer of its own, which would go under or over every sibling.
      if (trait !== name && value !== null && value !== undefined) this.#component.unifiedDraw = true;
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

  /**
   * For a shape whose `source` sets its bounds: those that the page has given win, and the others are its own.
   * @internal
   */
  protected fitBounds(assigned: string, source: string, natural: () => Component): void {
    for (const part of ['x', 'y', 'width', 'height'] as const) {
      const given = this.given(part);
      if (assigned === source && given !== null) this.assign(part, given);
      else if (assigned === part && given === null) this.#component[part] = natural()[part];
    }
  }

  #traitFor(name: string): string {
    return name in this.#component ? name : (STAND_INS.get(name) ?? name);
  }

  /** A colour as it was written, unless it has been changed since through the component. @internal */
  protected colorText(name: string): string | null {
    const [color, given] = [Reflect.get(this.#component, this.#traitFor(name)) as Color | null, this.given(name)];
    if (color instanceof GradientFill) return color.toString();
    return (
      color &&
      (typeof given === 'string' && !given.includes('gradient(') && Color.from(given).equals(color)
        ? given
        : color.toCss())
    );
  }

  #setTool(flag: keyof typeof TOOLS, value: unknown): void {
    const isWanted = isOn(value);
    const [tool, { component }] = [this.#tools.get(flag), this];
    if (tool && !isWanted) {
      Object.assign(tool, { enabled: false });
      component.tools = component.tools.filter((each) => each !== tool);
      this.#tools.delete(flag);
    } else if (!tool && isWanted) {
      const made = Object.assign(TOOLS[flag](component), { keepInside: this.#keepsInside });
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
