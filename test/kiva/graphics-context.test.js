import { expect } from 'chai';
import { CanvasGraphicsContext, DrawingError } from 'enable-elements/kiva';
import { Color, Font, TraitError } from 'enable-elements/traits';
import { fc, forAll } from '../support/property.js';
import { blankContext, onCanvas } from './support/back-ends.js';
import { inkBounds } from './support/scenes.js';

const newContext = () => new CanvasGraphicsContext(blankContext(20, 20).canvas);

const SETTINGS = {
  FillColor: [
    [0, 0, 0, 1],
    [1, 0, 0, 0.5],
  ],
  StrokeColor: [
    [0, 0, 0, 1],
    [0, 1, 0, 1],
  ],
  Alpha: [1, 0.25],
  Antialias: [true, false],
  ImageInterpolation: ['nearest', 'sinc64'],
  Ctm: [
    [1, 0, 0, 1, 0, 0],
    [1, 2, 3, 4, 5, 6],
  ],
  TextMatrix: [
    [1, 0, 0, 1, 0, 0],
    [0, 1, -1, 0, 0, 0],
  ],
  CharacterSpacing: [0, 2],
};

describe('the state of a GraphicsContext', () => {
  it('gives back each setting, and restores it', () => {
    const gc = newContext();
    for (const [name, [initial, other]] of Object.entries(SETTINGS)) {
      gc.saveState();
      gc[`set${name}`](other);
      expect(
        gc.withState(() => gc[`get${name}`]()),
        name,
      ).to.eql(other);
      gc.restoreState();
      expect(gc[`get${name}`](), name).to.eql(initial);
    }
  });

  it('keeps the value that a Color or a Font had when it was set', () => {
    const gc = newContext();
    const [color, font] = [Color.fromStr('red'), Font.fromStr('9 Lato')];
    gc.setFillColor(color);
    gc.setFont(font);
    color.blue = 1;
    font.size = 20;
    gc.getFont().size = 30;
    expect([gc.getFillColor(), gc.getFont().size]).to.eql([[1, 0, 0, 1], 9]);
    gc.setFillColor(color);
    gc.setFont(font);
    expect([gc.getFillColor(), gc.getFont().size]).to.eql([[1, 0, 1, 1], 20]);
  });

  it('selects a font by name, size and style, and changes its size alone', () => {
    const gc = newContext();
    expect(String(gc.getFont())).to.equal('12pt default');
    gc.selectFont('Times New Roman', 9, 'bold italic');
    gc.setFontSize(30);
    expect(String(gc.getFont())).to.equal("italic bold 30pt 'Times New Roman'");
  });

  it('keeps the text position while text is shown', () => {
    const gc = newContext();
    gc.setTextPosition(3, 4);
    gc.showText('a');
    gc.showText('b', [9, 9]);
    expect(gc.getTextPosition()).to.eql([3, 4]);
  });

  it('comes back from withState whatever is saved, restored or thrown inside', () => {
    const { step } = fc.letrec((tie) => ({
      step: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('save', 'restore', 'move', 'move', 'throw'),
        fc.array(tie('step'), { maxLength: 6 }),
      ),
    }));
    forAll(fc.array(step), (steps) => {
      const gc = newContext();
      const run = (each) => {
        if (each === 'save') gc.saveState();
        else if (each === 'restore') gc.restoreState();
        else if (each === 'move') gc.translateCtm(1, 0);
        else if (each === 'throw') throw new RangeError('Expected');
        else {
          const before = gc.getCtm();
          try {
            gc.withState(() => each.forEach(run));
          } catch (error) {
            if (!(error instanceof RangeError)) throw error;
          }
          expect(gc.getCtm()).to.eql(before);
        }
      };
      gc.saveState();
      gc.translateCtm(0, 7);
      run(steps);
      gc.restoreState();
      expect(gc.getCtm()).to.eql([1, 0, 0, 1, 0, 0]);
    });
  });

  it('has no half-built path or clip after a throw', () => {
    const image = onCanvas(20, 20, (gc) => {
      const broken = () => {
        gc.clipToRect(0, 0, 1, 1);
        gc.rect(0, 0, 20, 20);
        throw new Error('Broken');
      };
      expect(() => gc.withState(broken)).to.throw('Broken');
      gc.rect(5, 5, 2, 2);
      gc.fillPath();
    });
    expect(inkBounds(image)).to.eql([5, 5, 7, 7]);
  });

  it('names the value that it refuses', () => {
    const gc = newContext();
    const stops = [
      [0, 'red'],
      [1, 'blue'],
    ];
    for (const [words, call] of Object.entries({
      '-1': () => gc.setLineWidth(-1),
      1.5: () => gc.setAlpha(1.5),
      '"mitre"': () => gc.setLineJoin('mitre'),
      '"flat"': () => gc.setLineCap('flat'),
      '-2': () => gc.setLineDash([1, -2]),
      NaN: () => gc.translateCtm(NaN, 0),
      '[1, 0, 0, 1]': () => gc.setCtm([1, 0, 0, 1]),
      '"outline"': () => gc.drawPath('outline'),
      '"star"': () => gc.drawMarkerAtPoints([[0, 0]], 3, 'star'),
      '[1, 2, 3]': () => gc.lines([1, 2, 3]),
      '[4, 5, 6]': () => gc.lines([[4, 5, 6]]),
      '1 for 2': () => gc.lineSet([0, 0, 1, 1], [2, 2]),
      '[1, 2]': () => gc.drawRect([1, 2]),
      CompiledPath: () => gc.addPath(new Path2D()),
      '-3': () => gc.arc(0, 0, -3, 0, 1),
      '"mirror"': () => gc.linearGradient(0, 0, 1, 1, stops, 'mirror'),
      stops: () => gc.linearGradient(0, 0, 1, 1, []),
      '16 bytes, not 3': () => gc.drawImage({ width: 2, height: 2, data: [1, 2, 3] }),
      'not loaded': () => gc.drawImage(new Image()),
      '"cat.png"': () => gc.drawImage('cat.png'),
      undefined: () => gc.showText(undefined),
      '"shadow"': () => gc.setTextDrawingMode('shadow'),
    })) {
      expect(call, words).to.throw(DrawingError, words);
    }
    expect(() => gc.setFillColor([255, 0, 0])).to.throw(TraitError, '[255, 0, 0]');
  });
});
