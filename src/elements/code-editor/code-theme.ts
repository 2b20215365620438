/** CodeMirror's looks, from the library's custom properties. */

import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const tint = (color: string, percent: number) => `color-mix(in srgb, ${color} ${percent}%, transparent)`;
const ACCENT = 'var(--_accent)';
const WARNING = 'light-dark(#a36200, #f5bd55)';
const CONTROL = {
  margin: '2px 6px 2px 0',
  padding: '2px 8px',
  border: '1px solid var(--_border)',
  borderRadius: 'var(--_radius)',
  background: 'var(--_background)',
  color: 'inherit',
  font: 'inherit',
};

const looks = EditorView.theme({
  '&': { height: '100%', color: 'var(--_text)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: 'var(--_code-font)' },
  '.cm-content': { caretColor: 'var(--_text)' },
  '.cm-gutters.cm-gutters': { border: 'none', background: 'var(--_surface)', color: 'var(--_muted)' },
  '.cm-activeLine, .cm-activeLineGutter': { background: 'none' },
  '&.cm-focused .cm-activeLine, &.cm-focused .cm-activeLineGutter': { background: tint(ACCENT, 7) },
  '&.cm-focused .cm-matchingBracket': { background: tint(ACCENT, 22) },
  '.cm-searchMatch': { background: tint(WARNING, 25) },
  '.cm-searchMatch-selected': { background: tint(WARNING, 25), outline: `1px solid ${WARNING}` },
  '.cm-specialChar': { color: 'var(--_danger)' },
  '.cm-panels': { borderColor: 'var(--_border) !important', background: 'var(--_surface)', color: 'inherit' },
  '.cm-panel.cm-search label': { fontSize: 'inherit' },
  '.cm-panel.cm-search [name=close]': { color: 'inherit', padding: '2px 8px' },
  '.cm-panel .cm-textfield, .cm-panel .cm-button': CONTROL,
  '.cm-marks .cm-gutterElement': { padding: '0 4px' },
  '.cm-marks': { minWidth: '1.4em' },
  '.cm-panel :focus-visible': { outline: 'var(--_focus-ring)', outlineOffset: '-1px' },
  '.cm-mark': { fontFamily: 'system-ui, sans-serif', fontSize: '0.85em', color: ACCENT },
  '.cm-mark.warning': { color: WARNING },
  '.cm-mark.error': { color: 'var(--_danger)' },
});

const colored = (name: string, light: string, dark: string) => ({
  color: `var(--pyface-code-${name}-color, light-dark(${light}, ${dark}))`,
});

const colors = HighlightStyle.define([
  { tag: [tags.keyword, tags.bool, tags.null], ...colored('keyword', '#8a2fb8', '#d5a3ff') },
  { tag: [tags.string, tags.escape], ...colored('string', '#176b35', '#86d9a0') },
  { tag: tags.number, ...colored('number', '#a14a00', '#ffb473') },
  { tag: tags.comment, ...colored('comment', '#586173', '#a3acbc'), fontStyle: 'italic' },
  {
    tag: [tags.definition(tags.function(tags.variableName)), tags.className, tags.propertyName, tags.meta],
    ...colored('name', '#1a55bd', '#8fb8ff'),
  },
  { tag: tags.invalid, color: 'var(--_danger)' },
]);

export const codeTheme = [looks, syntaxHighlighting(colors)];
