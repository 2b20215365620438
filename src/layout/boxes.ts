import { readMargins, splitOptions, type LayoutMargins, type Sides } from './arguments.js';
import { boxHelper, type BoxHelper } from './box-helper.js';
import { isConstrainable } from './layout-box.js';
import {
  chain,
  checkItems,
  DOWNWARDS,
  isGap,
  nestedConstraints,
  RIGHTWARDS,
  type Direction,
  type LayoutItem,
  type SequenceOptions,
} from './sequence.js';
import { DEFAULT_SPACING, EqSpacer, FlexSpacer } from './spacers.js';

export interface BoxOptions extends SequenceOptions {
  /** The room between the box's edges and its items. A gap given as the first or last item replaces it there. */
  readonly margins?: LayoutMargins;
}

type Args = readonly LayoutItem[] | readonly [...LayoutItem[], BoxOptions];

function linearBox(helper: string, along: Direction, across: Direction, args: Args): BoxHelper {
  const [given, options] = splitOptions<LayoutItem, BoxOptions>(helper, args, ['spacing', 'margins']);
  const items = checkItems(helper, given);
  const margins = readMargins(options.margins);
  const spacing = new EqSpacer(options.spacing ?? DEFAULT_SPACING);
  // A sequence starts at the edge that its items are entered by, and ends at the one they are left by.
  const margin = (edge: string) => margins[edge as keyof Sides];
  const before = isGap(items[0]) ? [] : [new EqSpacer(margin(along.to))];
  const after = isGap(items.at(-1)) ? [] : [new EqSpacer(margin(along.from))];
  const [near, far] = [new FlexSpacer(margin(across.to)), new FlexSpacer(margin(across.from))];

  return boxHelper(helper, (box) => [
    items.length > 0 ? chain([box[along.to], ...before, ...items, ...after, box[along.from]], along, spacing) : null,
    items.map((item) =>
      isConstrainable(item) ? chain([box[across.to], near, item, far, box[across.from]], across, spacing) : null,
    ),
    nestedConstraints(items),
  ]);
}

/**
 * A row of items that fills its container, or its place in another helper.
 *
 * @example
 * hbox(sidebar, vbox(plot, hbox(spacer, ok, cancel)), { spacing: 4, margins: 8 });
 */
export function hbox(...args: Args): BoxHelper {
  return linearBox('hbox', RIGHTWARDS, DOWNWARDS, args);
}

/** A column of items, from the top down, that fills its container or its place in another helper. */
export function vbox(...args: Args): BoxHelper {
  return linearBox('vbox', DOWNWARDS, RIGHTWARDS, args);
}
