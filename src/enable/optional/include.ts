import { LayoutBox } from '../../layout/index.js';
import { drawBuffered } from '../scene/back-buffer.js';
import { warnOfMisspeltHandlers } from './misspelt-handlers.js';
import { packTree } from './packed-tree.js';
import { parts } from './parts.js';
import { paintSelectBox } from './select-box.js';

export const allParts = { packTree, drawBuffered, LayoutBox, paintSelectBox, warnOfMisspeltHandlers };

Object.assign(parts, allParts);
