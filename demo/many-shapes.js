import { Box, Container, Ellipse, MoveCommandTool, ResizeCommandTool } from 'enable-elements';

const [COLUMNS, ROWS, PITCH] = [400, 250, 24];

/** The interference of two circular waves, from -1 to 1. */
const wave = (column, row) =>
  (Math.sin(Math.hypot(column - 150, row - 100) / 5) + Math.sin(Math.hypot(column - 260, row - 150) / 5)) / 2;

const shapes = Array.from({ length: COLUMNS * ROWS }, (_, index) => {
  const [column, row] = [index % COLUMNS, Math.floor(index / COLUMNS)];
  const height = wave(column, row);
  const [Shape, size] = [height > 0.8 ? Ellipse : Box, 14 + Math.round(8 * Math.abs(height))];
  const corner = (line) => line * PITCH + (PITCH - size) / 2;
  return new Shape({
    rect: [corner(column), corner(row), size, size],
    fill: `hsl(${Math.round(265 + 75 * height)} 70% 58%)`,
    stroke: 'none',
  });
});

const sheet = new Container({ components: shapes });
sheet.tools.push(
  new MoveCommandTool(sheet, { target: 'children' }),
  new ResizeCommandTool(sheet, { target: 'children', threshold: 4 }),
);

const canvas = document.querySelector('enable-canvas');
canvas.component = sheet;
canvas.zoomToFit();

document.getElementById('fit').addEventListener('click', () => canvas.zoomToFit());
document.getElementById('close').addEventListener('click', () => canvas.zoomBy(3));
canvas.addEventListener('selection-change', ({ detail: { selection } }) => {
  document.getElementById('status').textContent =
    selection.length > 0 ? `${selection.length.toLocaleString('en')} selected` : '';
});
