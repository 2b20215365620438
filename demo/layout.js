import { align, ConstraintsContainer, grid, hbox, Label, spacer, vbox } from 'enable-elements';

const cell = (text, bgcolor, options) =>
  new Label({
    text,
    name: text,
    bgcolor,
    font: '14px sans-serif',
    hAlign: 'center',
    padding: 8,
    fillPadding: true,
    hugHeight: 'medium',
    ...options,
  });
const stretching = { hugWidth: 'ignore', hugHeight: 'ignore' };

const title = cell('Spectrometer', '#8883', { font: 'bold 16px sans-serif' });
const plot = cell('Plot', '#3b82f640', stretching);
const log = cell('Log', '#8882', stretching);
const settings = [
  ['Gain', '12 dB'],
  ['Span', '2 MHz'],
  ['Sweep', '40 ms'],
].map(([name, value]) => [
  cell(name, 'transparent', { hAlign: 'right' }),
  cell(value, '#eab30840', { hugWidth: 'ignore' }),
]);
const [run, stop] = [cell('Run sweep', '#22c55e50'), cell('Stop', '#ef444450')];

const side = vbox(grid(...settings, { rowSpacing: 4, columnSpacing: 4 }), spacer);

const panel = new ConstraintsContainer({ components: [title, plot, log, ...settings.flat(), run, stop] });
panel.layoutConstraints = [
  vbox(title, hbox(vbox(plot, log), side), hbox(spacer, run, stop), { margins: 12 }),
  side.layoutWidth.ge(150),
  side.layoutWidth.eq(panel.contentsWidth.times(0.25)).withStrength('medium'),
  plot.layoutHeight.eq(log.layoutHeight.times(3)),
  align('layoutWidth', run, stop),
];

const canvas = document.querySelector('enable-canvas');
canvas.component = panel;

for (const [name, unit] of [
  ['width', '%'],
  ['height', 'px'],
]) {
  document
    .getElementById(name)
    .addEventListener('input', ({ target }) => canvas.style.setProperty(name, target.value + unit));
}
