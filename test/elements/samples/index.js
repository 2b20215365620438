// How to show and use each tag, for the checks that every tag must pass. A tag with no sample is
// checked bare. Every member of a sample is optional:
//
//   markup      HTML that holds the tag. It has no style attribute, which a strict CSP would refuse.
//   properties  () => the properties to set on it, models included.
//   readOnly    The accessors that have no setter on purpose.
//   use         async (element) => uses it as a person would, with real input, and checks the result.
//               It must work a second time on the same element, and leave no modal open.
//   fires       The events that `use` fires, once each.
//   state       (element) => what `use` changes and one undo takes back.

import { canvasSamples } from './canvas.js';
import { commandStackSamples } from './command-stack.js';
import { dataViewSamples } from './data-view.js';
import { pyfaceSamples } from './pyface.js';
import { taskSamples } from './tasks.js';

export const samples = {
  ...commandStackSamples,
  ...canvasSamples,
  ...dataViewSamples,
  ...pyfaceSamples,
  ...taskSamples,
};
