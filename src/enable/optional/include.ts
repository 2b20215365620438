import Flatbush from 'flatbush';
import { LayoutBox } from '../../layout/index.js';
import { drawBuffered } from '../scene/back-buffer.js';
import { warnOfMisspeltHandlers } from './misspelt-handlers.js';
import { parts } from './parts.js';

Object.assign(parts, { Flatbush, LayoutBox, drawBuffered, warnOfMisspeltHandlers } satisfies Required<typeof parts>);
