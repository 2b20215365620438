import { Action, ActionError, type ActionEvent } from '../../actions/index.js';
import { anyTrait, HasTraits, stringTrait, type OptionsOf, type TraitChange } from '../../traits/index.js';

const Base = Action.with({
  /** With none, the action is disabled. */
  object: anyTrait<object | null>(null),
  /** The path from the object to the method that it calls, such as `editor.save`. Without one, `onPerform` is called. */
  method: stringTrait(),
  /** The path to a value that says whether it is enabled. */
  enabledName: stringTrait(),
  /** The path to a value that says whether it is shown. */
  visibleName: stringTrait(),
});

const valueAt = (object: unknown, names: readonly string[]) =>
  names.reduce<unknown>((at, name) => (at as Record<string, unknown> | null | undefined)?.[name], object);

/**
 * An action that calls a method of an object, and follows that object's traits.
 *
 * @example
 * new ListeningAction({ name: 'Save', object: editor, method: 'save', enabledName: 'dirty' });
 */
export class ListeningAction extends Base {
  #stops: (() => void)[] = [];

  constructor(options?: OptionsOf<typeof Base>) {
    super(options);
    this.#follow();
  }

  override perform(event: ActionEvent = {}): unknown {
    if (!this.method) return super.perform(event);
    const names = this.method.split('.');
    const [owner, method] = [valueAt(this.object, names.slice(0, -1)), valueAt(this.object, names)];
    if (owner === null || owner === undefined) return undefined;
    if (typeof method !== 'function')
      throw new ActionError(`The action "${this.label}" finds no method ${this.method}.`);
    return Reflect.apply(method, owner, 'value' in event ? [event.value] : []);
  }

  /** @internal Takes its object from a path of its own traits, as that changes. */
  protected followPath(path: `${string}.${string}`, find = () => valueAt(this, path.split('.'))): void {
    const update = () => (this.object = find() ?? null);
    this.observe(path, update);
    update();
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (name === 'object' || name === 'enabledName' || name === 'visibleName') this.#follow();
  }

  #follow(): void {
    const { object, enabledName, visibleName } = this;
    const update = () => {
      this.enabled = object !== null && (!enabledName || Boolean(valueAt(object, enabledName.split('.'))));
      if (visibleName) this.visible = Boolean(valueAt(object, visibleName.split('.')));
    };
    for (const stop of this.#stops) stop();
    const paths = [enabledName, visibleName].filter(Boolean) as `${string}.${string}`[];
    this.#stops = object instanceof HasTraits ? paths.map((path) => object.observe(path, update)) : [];
    update();
  }
}
