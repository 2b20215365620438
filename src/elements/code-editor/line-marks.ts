import { RangeSet, StateEffect, StateField, type EditorState } from '@codemirror/state';
import { gutter, GutterMarker, EditorView } from '@codemirror/view';
import { make } from '../shared/dom.js';
import type { LineMark } from './lines.js';
import { codeEditorLabels } from './code-labels.js';

const SIGNS = { info: '●', warning: '▲', error: '✖' };

const textOf = ({ severity, message }: LineMark) =>
  [codeEditorLabels.severities[severity], message].filter(Boolean).join(': ');

class Marker extends GutterMarker {
  constructor(readonly mark: LineMark) {
    super();
  }

  override toDOM(): Node {
    const { severity } = this.mark;
    return Object.assign(make('span'), {
      className: `cm-mark ${severity}`,
      title: textOf(this.mark),
      textContent: SIGNS[severity],
    });
  }
}

export const setMarks = StateEffect.define<readonly LineMark[]>();

/** Marks follow their lines through edits. */
const marksField = StateField.define<RangeSet<Marker>>({
  create: () => RangeSet.empty as RangeSet<Marker>,
  update(markers, { effects, changes, newDoc }) {
    const given = effects.findLast((effect) => effect.is(setMarks))?.value;
    if (!given) return markers.map(changes);
    const inside = given.filter(({ line }) => line <= newDoc.lines);
    return RangeSet.of(
      inside.map((mark) => new Marker(mark).range(newDoc.line(mark.line).from)),
      true,
    );
  },
});

/** What the marks of the caret's line say. */
function wordsAt(state: EditorState): string[] {
  const [{ from, to }, words] = [state.doc.lineAt(state.selection.main.head), [] as string[]];
  state.field(marksField).between(from, to, (_from, _to, { mark }) => void words.push(textOf(mark)));
  return words;
}

export const lineMarks = [
  marksField,
  gutter({ class: 'cm-marks', markers: ({ state }) => state.field(marksField) }),
  // A screen reader does not see the gutter.
  EditorView.contentAttributes.compute([marksField, 'selection'], (state) => ({
    'aria-description': [...wordsAt(state), codeEditorLabels.leaving].join('. '),
  })),
];
