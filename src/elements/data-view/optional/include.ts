// For the main entry, which has nearly all of this code anyway: its views wait for none of it.

import { optionalCode } from '../optional-code.js';
import * as csv from './csv.js';
import * as dragAndDrop from './drag-and-drop.js';
import * as editing from './editing.js';
import * as inference from './inference.js';
import * as sorting from './sorting.js';

optionalCode.csv.module = csv;
optionalCode.dragAndDrop.module = dragAndDrop;
optionalCode.editing.module = editing;
optionalCode.inference.module = inference;
optionalCode.sorting.module = sorting;
