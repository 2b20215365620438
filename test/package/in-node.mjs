import assert from 'node:assert/strict';
import { Box, CommandStack, MoveCommand, readTable, SvgGraphicsContext } from 'enable-elements';
import { PdfGraphicsContext } from 'enable-elements/kiva/pdf';

const [box, stack] = [new Box({ bounds: [10, 10], fill: 'red' }), new CommandStack()];
stack.push(new MoveCommand(box, { newPosition: [5, 5] }));
assert.deepEqual([box.x, stack.undoName], [5, 'Move Box']);

const [svg, pdf] = [new SvgGraphicsContext(20, 20), new PdfGraphicsContext(20, 20)];
for (const gc of [svg, pdf]) box.draw(gc);
assert.match(svg.toSvg(), /#ff0000/);
assert.equal(new TextDecoder().decode((await pdf.toPdf()).subarray(0, 5)), '%PDF-');
assert.equal((await readTable('room,seats\nHall,40\n')).getValue([0], [1]), 40);
