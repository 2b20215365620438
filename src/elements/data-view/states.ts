/** What shows over and under the rows: empty, loading and failed states, and notices. */

import { html, nothing, type TemplateResult } from 'lit';
import { dataViewLabels } from '../../data-view/index.js';
import { analysisOf, type ViewModel } from '../../data-view/view/index.js';
import type { Notice, Notices } from './notices.js';

/** Enough that the lines of a long preamble do not crowd out the warnings about values. */
const MOST_MESSAGES = 1000;

/** Of a paste that failed, the first few cells say enough. */
const MOST_FAILED_EDITS = 5;

const button = (label: string, action?: () => void) =>
  action ? html`<button class="retry" @click=${action}>${label}</button>` : nothing;

const buttons = ({ retry, discard }: Notice) => [
  button(dataViewLabels.retry, retry),
  button(dataViewLabels.discard, discard),
];

/** What a model could not load, or the cells that it could not save. */
function failureOf(host: HTMLElement, view: ViewModel, error: Error): Notice {
  const { model } = view;
  const { saves, discardFailedEdits } = analysisOf(model) ?? {};
  const retry = () => model.retry();
  if (!saves?.failedCount) return { messages: [error.message], isError: true, retry };
  const messages: string[] = [];
  for (const failure of saves.failures()) {
    const [row, column] = failure.place();
    const isLoaded = model.isRowValid(row) && model.getRowState(row) === 'ready';
    const name = (isLoaded && view.typeOf(row, []).getText(model, row, [])) || String((row[0] ?? 0) + 1);
    const heading = model.isColumnValid(column) ? view.headingOf(column[0] ?? -1) : failure.edit.accessor.title;
    messages.push(dataViewLabels.inCell(name, heading, dataViewLabels.notSaved(failure.error.message)));
    if (messages.length === MOST_FAILED_EDITS) break;
  }
  if (saves.failedCount > messages.length)
    messages.push(dataViewLabels.moreNotSaved(saves.failedCount - messages.length));
  const discard = () => {
    host.focus();
    discardFailedEdits?.();
  };
  return { messages, isError: true, retry, discard };
}

function noticeBar(notice: Notice, dismiss: (() => void) | null): TemplateResult {
  const { messages, isError } = notice;
  return html`<div class="notice ${isError ? 'error' : ''}" part="notice">
    <div class="messages" role=${isError ? 'alert' : 'status'} tabindex="0">
      ${messages.slice(0, MOST_MESSAGES).map((message) => html`<div>${message}</div>`)}
      ${messages.length > MOST_MESSAGES ? '…' : nothing}
    </div>
    ${buttons(notice)}
    ${dismiss ? html`<button class="dismiss" aria-label=${dataViewLabels.dismiss} @click=${dismiss}></button>` : nothing}
  </div>`;
}

/** @param work The `progress` of a file being read, or `null`, and whether rows are being sorted. */
export function renderStates(
  host: HTMLElement,
  view: ViewModel,
  notices: Notices,
  { progress, isSorting }: { progress: number | null; isSorting: boolean },
): { overlay: unknown; footer: unknown } {
  const { model, shown, tree, filter } = view;
  const dismiss = () => {
    notices.show(null);
    host.focus();
  };
  const state = model.getRowState([]);
  const notice = state instanceof Error ? failureOf(host, view, state) : notices.current;
  const isLoading = progress !== null || state === 'loading';
  const bar = progress
    ? html`<progress part="progress" aria-label=${dataViewLabels.loading} value=${progress}></progress>`
    : html`<progress part="progress" aria-label=${dataViewLabels.loading}></progress>`;
  const footer = notice ? noticeBar(notice, notice === notices.current ? dismiss : null) : nothing;
  if (tree.size > 0) return { overlay: isLoading || isSorting ? bar : nothing, footer };
  if (notice?.isError) {
    const overlay = html`<div class="state error" part="state" role="alert">
      <span class="icon"></span><span>${notice.messages[0]}</span>${buttons(notice)}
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
