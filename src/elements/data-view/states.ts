/** What shows over and under the rows: empty, loading and failed states, and notices. */

import { html, nothing, type TemplateResult } from 'lit';
import { dataViewLabels } from '../../data-view/index.js';
import { analysisOf, type ViewModel } from '../../data-view/view/index.js';
import type { Notice, Notices } from './notices.js';

/** Enough that the lines of a long preamble do not crowd out the warnings about values. */
const MOST_MESSAGES = 1000;

const retryButton = ({ retry }: Notice) =>
  retry ? html`<button class="retry" @click=${retry}>${dataViewLabels.retry}</button>` : nothing;

function noticeBar(notice: Notice, dismiss: (() => void) | null): TemplateResult {
  const { messages, isError } = notice;
  return html`<div class="notice ${isError ? 'error' : ''}" part="notice">
    <div class="messages" role=${isError ? 'alert' : 'status'} tabindex="0">
      ${messages.slice(0, MOST_MESSAGES).map((message) => html`<div>${message}</div>`)}
      ${messages.length > MOST_MESSAGES ? '…' : nothing}
    </div>
    ${retryButton(notice)}
    ${dismiss ? html`<button class="dismiss" aria-label=${dataViewLabels.dismiss} @click=${dismiss}></button>` : nothing}
  </div>`;
}

/** @param work The `progress` of a file being read, or `null`, and whether rows are being sorted. */
export function renderStates(
  host: HTMLElement,
  { model, shown, tree, filter }: ViewModel,
  notices: Notices,
  { progress, isSorting }: { progress: number | null; isSorting: boolean },
): { overlay: unknown; footer: unknown } {
  const dismiss = () => {
    notices.show(null);
    host.focus();
  };
  const state = model.getRowState([]);
  const notice =
    state instanceof Error ? { messages: [state.message], isError: true, retry: () => model.retry() } : notices.current;
  const isLoading = progress !== null || state === 'loading';
  const bar = progress
    ? html`<progress part="progress" aria-label=${dataViewLabels.loading} value=${progress}></progress>`
    : html`<progress part="progress" aria-label=${dataViewLabels.loading}></progress>`;
  const footer = notice ? noticeBar(notice, notice === notices.current ? dismiss : null) : nothing;
  if (tree.size > 0) return { overlay: isLoading || isSorting ? bar : nothing, footer };
  if (notice?.isError) {
    const overlay = html`<div class="state error" part="state" role="alert">
      <span class="icon"></span><span>${notice.messages[0]}</span>${retryButton(notice)}
    </div>`;
    return { overlay, footer: nothing };
  }
  const empty =
    filter === null && !analysisOf(shown)?.columnFilters.length
      ? html`<slot name="empty">${dataViewLabels.empty}</slot>`
      : dataViewLabels.noMatches;
  const overlay = html`<div class="state" part="state" role="status">
    ${isLoading ? html`${bar}<span>${dataViewLabels.loading}</span>` : html`<span class="icon"></span><span>${empty}</span>`}
  </div>`;
  return { overlay, footer };
}
