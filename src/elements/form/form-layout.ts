import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { isTaken } from '../shared/keys.js';
import { styleOf } from '../shared/place.js';
import { leavesOf, type FormNode } from './form-plan.js';

type GroupNode = Extract<FormNode, { children: unknown }>;

/** Keyed, so that a row keeps the focus as others come and go. It renders at once, for the form to catch what throws. */
function inOrder(nodes: readonly FormNode[], render: (node: FormNode) => unknown): unknown {
  const rendered = nodes.map(render);
  return repeat(
    nodes,
    ({ key }) => key,
    (_, index) => rendered[index],
  );
}

/** Renders a form's groups, and keeps which tab of each is in front. */
export class FormLayout {
  readonly #fronts = new Map<string, string>();

  /** @param renderLeaf Gives the fields of a row, or a table. */
  constructor(
    private readonly renderLeaf: (node: FormNode, isEnabled: boolean) => unknown,
    private readonly redraw: () => void,
  ) {}

  /** Brings to the front every tab that a row is under. */
  reveal(nodes: readonly FormNode[], leaf: FormNode): void {
    for (const node of nodes) {
      const child = 'children' in node && node.children.find((each) => leavesOf([each]).includes(leaf));
      if (!child) continue;
      this.#fronts.set(node.key, child.key);
      this.reveal([child], leaf);
    }
    this.redraw();
  }

  render(nodes: readonly FormNode[], isEnabled = true): unknown {
    return inOrder(
      nodes.filter((node) => node.isVisible()),
      (node) => this.#renderNode(node, isEnabled),
    );
  }

  #renderNode(node: FormNode, isAllowed: boolean, hasTitle = true): unknown {
    const isEnabled = isAllowed && node.isEnabled();
    if (!('children' in node)) return this.renderLeaf(node, isEnabled);
    const title = hasTitle ? node.label : '';
    return html`
      <div class="group ${node.layout}" part="group" role=${title ? 'group' : nothing} aria-label=${title || nothing}>
        ${title ? html`<div class="title" part="title" aria-hidden="true">${title}</div>` : nothing}
        ${node.layout === 'tabs' ? this.#renderTabs(node, isEnabled) : this.render(node.children, isEnabled)}
      </div>
    `;
  }

  #renderTabs({ key, children, label }: GroupNode, isEnabled: boolean) {
    const pages = children.filter((page) => page.isVisible());
    const front = pages.find((page) => page.key === this.#fronts.get(key)) ?? pages[0];
    const choose = (index: number, list: Element | null) => {
      this.#fronts.set(key, pages.at(index % pages.length)?.key ?? '');
      this.redraw();
      [...(list?.querySelectorAll('button') ?? [])].at(index % pages.length)?.focus();
    };
    const onKeyDown = (event: KeyboardEvent) => {
      const list = event.currentTarget as Element;
      const [at, step] = [pages.findIndex((page) => page === front), styleOf(list).direction === 'rtl' ? -1 : 1];
      const index = { ArrowLeft: at - step, ArrowRight: at + step, Home: 0, End: -1 }[event.key];
      if (index === undefined || isTaken(event)) return;
      event.preventDefault();
      choose(index, list);
    };
    const renderTab = (page: FormNode, index: number) => html`
      <button
        type="button"
        role="tab"
        part="tab"
        tabindex=${page === front ? 0 : -1}
        aria-selected=${page === front}
        @click=${({ currentTarget }: Event) => choose(index, (currentTarget as Element).parentElement)}
      >
        ${page.label || index + 1}
      </button>
    `;
    // Pages that are behind stay, so that a refused value is not lost.
    const renderPage = (page: FormNode) => html`
      <div class="group" role="tabpanel" aria-label=${page.label || nothing} ?hidden=${page !== front}>
        ${this.#renderNode(page, isEnabled, false)}
      </div>
    `;
    return html`
      <div role="tablist" aria-label=${label || nothing} @keydown=${onKeyDown}>${pages.map(renderTab)}</div>
      ${inOrder(pages, renderPage)}
    `;
  }
}

/** The rows and tables that conditions leave shown and enabled. */
export function activeLeaves(nodes: readonly FormNode[]): FormNode[] {
  return nodes
    .filter((node) => node.isVisible() && node.isEnabled())
    .flatMap((node) => ('children' in node ? activeLeaves(node.children) : node));
}
