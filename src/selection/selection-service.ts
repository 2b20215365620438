import { describeValue, reportUncaught } from '../traits/index.js';
import { IDConflictError, ListenerNotConnectedError, ProviderNotRegisteredError, SelectionError } from './errors.js';
import { Link } from './link.js';
import type { ListSelection, SelectionListener, SelectionProvider, SetSelectionOptions } from './provider.js';

/** An interest in whichever provider has an id, now or later. */
interface Follower {
  readonly providerId: string;
  readonly listener?: SelectionListener;
  readonly attach: (provider: SelectionProvider) => () => void;
  detach?: () => void;
}

function isProvider(value: Partial<SelectionProvider> | null | undefined): boolean {
  return (
    typeof value?.providerId === 'string' &&
    value.providerId !== '' &&
    (['getSelection', 'setSelection', 'observe'] as const).every((name) => typeof value[name] === 'function')
  );
}

/**
 * Lets any part of an application read, set or follow the selection of another, knowing only its id.
 *
 * @example
 * const service = new SelectionService();
 * service.connectSelectionListener('sheet', ({ items }) => console.log(items));
 * service.addSelectionProvider(selectionProviderFor(canvas, { id: 'sheet' }));
 */
export class SelectionService {
  readonly #providers = new Map<string, SelectionProvider>();
  readonly #followers = new Set<Follower>();

  /** Registers a provider under its `providerId`. Listeners that were waiting for it hear its selection. */
  addSelectionProvider(provider: SelectionProvider): void {
    if (!isProvider(provider)) {
      throw new SelectionError(
        `A selection provider has a providerId, getSelection, setSelection and observe, unlike ${describeValue(provider)}.`,
      );
    }
    const { providerId } = provider;
    if (this.#providers.has(providerId)) throw new IDConflictError(providerId);
    this.#providers.set(providerId, provider);
    for (const follower of this.#followersOf(providerId)) this.#attach(follower);
  }

  /** Its listeners and links stay, for the next provider with that id. */
  removeSelectionProvider(provider: SelectionProvider): void {
    const { providerId } = provider;
    if (this.#providers.get(providerId) !== provider) throw new ProviderNotRegisteredError(providerId);
    this.#providers.delete(providerId);
    for (const follower of this.#followersOf(providerId)) {
      follower.detach?.();
      follower.detach = undefined;
    }
  }

  hasSelectionProvider(providerId: string): boolean {
    return this.#providers.has(providerId);
  }

  getSelection(providerId: string): ListSelection {
    return this.#provider(providerId).getSelection();
  }

  setSelection(providerId: string, items: readonly unknown[], options: SetSelectionOptions = {}): void {
    if (!Array.isArray(items)) throw new SelectionError(`A selection is a list of items, not ${describeValue(items)}.`);
    this.#provider(providerId).setSelection(items, options);
  }

  /**
   * Calls `listener` with a provider's selection as soon as there is such a provider, and after each change, until
   * the returned function is called.
   */
  connectSelectionListener(providerId: string, listener: SelectionListener): () => void {
    if (typeof listener !== 'function')
      throw new SelectionError(`A selection listener must be a function, not ${describeValue(listener)}.`);
    const attach = (provider: SelectionProvider) => {
      const tell = () => {
        try {
          listener(provider.getSelection());
        } catch (error) {
          reportUncaught(error);
        }
      };
      const stop = provider.observe('selection', tell);
      tell();
      return stop;
    };
    return this.#follow({ providerId, listener, attach });
  }

  disconnectSelectionListener(providerId: string, listener: SelectionListener): void {
    const follower = this.#followersOf(providerId).find((each) => each.listener === listener);
    if (!follower) throw new ListenerNotConnectedError(providerId);
    this.#drop(follower);
  }

  /**
   * Has providers share one selection, until the returned function is called. Each selects those of the items that
   * it has. They need not be registered yet.
   */
  link(...providerIds: string[]): () => void {
    const link = new Link();
    const stops = [...new Set(providerIds)].map((providerId) =>
      this.#follow({ providerId, attach: (provider) => link.join(provider) }),
    );
    return () => stops.forEach((stop) => stop());
  }

  #provider(providerId: string): SelectionProvider {
    const provider = this.#providers.get(providerId);
    if (!provider) throw new ProviderNotRegisteredError(providerId);
    return provider;
  }

  #followersOf(providerId: string): Follower[] {
    return [...this.#followers].filter((follower) => follower.providerId === providerId);
  }

  #follow(follower: Follower): () => void {
    this.#followers.add(follower);
    this.#attach(follower);
    return () => this.#drop(follower);
  }

  #attach(follower: Follower): void {
    const provider = this.#providers.get(follower.providerId);
    const isWanted = () => this.#followers.has(follower) && this.#providers.get(follower.providerId) === provider;
    if (!provider || follower.detach || !isWanted()) return;
    const detach = follower.attach(provider);
    // A listener's first call may already disconnect it, or remove the provider.
    if (isWanted()) follower.detach = detach;
    else detach();
  }

  #drop(follower: Follower): void {
    if (this.#followers.delete(follower)) follower.detach?.();
  }
}
