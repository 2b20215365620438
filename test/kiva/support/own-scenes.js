// What the reference scenes leave out: text, markers and edge cases. Each is drawn on 300 × 200, once
// `registerSceneFonts` has resolved. This runs in the browser and in Node.

import { CompiledPath, MARKER_NAMES, rotationMatrix } from 'enable-elements/kiva';
import { barFont, dejaVu, lato, variableFont } from './fonts.js';

export async function registerSceneFonts(manager) {
  await manager.register(dejaVu(), { family: 'Scene' });
  await manager.register(dejaVu('Serif-BoldItalic'), { family: 'Scene' });
  await manager.register(lato('latin-900-normal.woff2'), { family: 'Palatino', weight: 400 });
  await manager.register(lato());
  await manager.register(lato('latin-ext-400-normal.woff'));
  await manager.register(variableFont, { family: 'Variable' });
  await manager.register(barFont('Bars'));
}

const STOPS = [
  [0, 'crimson'],
  [0.5, 'gold'],
  [1, 'navy'],
];

function stripes(gc) {
  for (const [index, color] of ['crimson', 'teal', 'navy'].entries()) {
    gc.setFillColor(color);
    gc.drawRect([index * 100, 0, 100, 200], 'fill');
  }
}

const lines =
  (...rows) =>
  (gc) => {
    for (const [index, [font, text]] of rows.entries()) {
      gc.setFont(font);
      gc.showTextAtPoint(text, 10, 160 - 46 * index);
    }
  };

const inMode = (mode) => (gc) => {
  gc.drawRect([2, 2, 10, 10], 'fill');
  gc.setFont('110px Scene');
  gc.setFillColor('gold');
  gc.setStrokeColor('darkgreen');
  gc.setLineWidth(6);
  gc.setLineJoin('round');
  gc.setTextDrawingMode(mode);
  gc.showTextAtPoint('Bog', 30, 70);
  if (!mode.endsWith('clip')) return;
  gc.clipToRect(0, 0, 300, 100);
  stripes(gc);
};

const TEXT_MODES = [
  'fill',
  'stroke',
  'fill-stroke',
  'invisible',
  'fill-clip',
  'stroke-clip',
  'fill-stroke-clip',
  'clip',
];

export const textScenes = {
  ...Object.fromEntries(TEXT_MODES.map((mode) => [`text in the mode "${mode}"`, inMode(mode)])),
  'faces of one family, and kerning': lines(
    ['30px Scene', 'AVATAR office'],
    ['bold italic 30px Scene', 'Ω ≤ 5 µm'],
    ['30px Lato', 'Łódź  To  fjord'],
  ),
  'markup, quotes and CJK': lines(
    ['26px Scene', `<a href="x">&amp;'`],
    ['30px Bars', '漢字'],
    ['30px Scene', 'a漢b字'],
  ),
  'weights of a variable font': lines(
    ['300 36px Variable', 'Lightest'],
    ['36px Variable', 'Regular'],
    ['800 36px Variable', 'Heaviest'],
  ),
  'right-to-left words': lines(
    ['28px Scene', 'a שלום עולם b'],
    ['28px Scene', 'x مرحبا 12.5 بك'],
    ['28px Scene', 'אב (גד) הו.'],
  ),
  'a generic family that a registered font stands for': lines(['40px serif', 'Stand-in']),
  decorations: lines(['underline 30px Scene', 'Under'], ['strikethrough overline 30px Scene', 'Over']),
  'a slant that the family lacks': lines(['italic 40px Lato', 'Slanted']),
  'the text matrix, position and spacing'(gc) {
    gc.setFont('24px Scene');
    gc.setCharacterSpacing(6);
    gc.setTextPosition(10, 170);
    gc.showText('Spaced office');
    gc.setCharacterSpacing(0);
    gc.setTextMatrix(rotationMatrix(0.6));
    gc.showText('Turned', [30, 20]);
    gc.setTextMatrix([2, 0, 0.5, 1, 0, 10]);
    gc.setAlpha(0.5);
    gc.showTextTranslate('Wide', 150, 40);
  },
  'tiny text under a large scale'(gc) {
    gc.scaleCtm(1000);
    gc.setFont('0.04px Scene');
    gc.setCharacterSpacing(0.005);
    gc.showTextAtPoint('Tiny', 0.02, 0.05);
  },
  'slanted text over gradients that are slanted, round and squashed'(gc) {
    gc.setFont('bold italic 60px Scene');
    gc.setTextMatrix([1.3, 0.1, 0.4, 0.9, 0, 0]);
    gc.linearGradient(0, 0, 0.3, 0.6, STOPS, 'reflect', 'objectBoundingBox');
    gc.showTextAtPoint('HMW', 5, 130);
    gc.radialGradient(0.5, 0.5, 0.5, 0.5, 0.5, STOPS, 'pad', 'objectBoundingBox');
    gc.showTextAtPoint('HMW', 5, 65);
    gc.setTextMatrix(rotationMatrix(0.05));
    gc.radialGradient(100, 30, 90, 80, 30, STOPS);
    gc.showTextAtPoint('HMW', 5, 5);
  },
  'text filled with a gradient'(gc) {
    gc.setFont('110px Scene');
    gc.linearGradient(0, 0, 1, 0, STOPS, 'pad', 'objectBoundingBox');
    gc.showTextAtPoint('Bog', 30, 70);
  },
};

export const shapeScenes = {
  'every marker'(gc) {
    gc.setFillColor('gold');
    gc.setLineWidth(3);
    gc.setLineJoin('round');
    for (const [index, name] of MARKER_NAMES.entries()) {
      gc.drawMarkerAtPoints(
        [
          [25 + (index % 6) * 50, 160 - Math.floor(index / 6) * 60],
          [NaN, 5],
        ],
        16,
        name,
      );
    }
  },
  'translucent markers that overlap, stretched and clipped'(gc) {
    gc.clipToRect(20, 20, 240, 120);
    gc.scaleCtm(3, 1);
    gc.setAlpha(0.5);
    gc.setFillColor('teal');
    gc.setLineWidth(4);
    gc.drawMarkerAtPoints(Float32Array.of(10, 30, 20, 40, 30, 50, Infinity, 0, 80, 135, 1e9, 0), 14, 'circle');
  },
  'a gradient in each of many paths'(gc) {
    const path = new CompiledPath();
    path.ellipse(0, 0, 40, 25);
    gc.radialGradient(0.5, 0.5, 0.5, 0.4, 0.6, STOPS, 'pad', 'objectBoundingBox');
    gc.drawPathAtPoints(
      [
        [60, 60],
        [200, 120],
      ],
      path,
      'fill',
    );
  },
  'a gradient with a stretched stroke'(gc) {
    gc.translateCtm(150, 100);
    gc.rotateCtm(0.3);
    gc.scaleCtm(3, 1);
    gc.setLineWidth(6);
    gc.setAlpha(0.7);
    gc.linearGradient(0, 0, 20, 0, STOPS, 'reflect');
    gc.drawRect([-35, -40, 70, 80]);
  },
  'gradients that come down to one colour'(gc) {
    gc.linearGradient(5, 5, 5, 5, STOPS);
    gc.drawRect([0, 0, 100, 200], 'fill');
    gc.linearGradient(0, 0, 1e-4, 0, STOPS, 'repeat');
    gc.drawRect([100, 0, 100, 200], 'fill');
    gc.radialGradient(0, 0, 9, 0, 0, [[0.3, 0, 0.5, 0.5]]);
    gc.drawRect([200, 0, 100, 200], 'fill');
  },
  'a line with gaps, in data coordinates'(gc) {
    gc.scaleCtm(1e-4, 1e4);
    gc.translateCtm(-1.7e12, 0);
    gc.lines([1, 4, 9, NaN, 3, 15, Infinity, 2, 18].map((y, index) => [1.7e12 + 1e5 + index * 3e5, y * 1e-3]));
    gc.setCtm([1, 0, 0, 1, 0, 0]);
    gc.setLineWidth(4);
    gc.setLineDash([9], -3);
    gc.strokePath();
  },
  'a gradient in data coordinates'(gc) {
    gc.scaleCtm(1e-4, 1e4);
    gc.translateCtm(-1.7e12, 0);
    gc.linearGradient(1.7e12 + 5e5, 0, 1.7e12 + 2.5e6, 0, STOPS);
    gc.drawRect([1.7e12, 0.005, 3e6, 0.01], 'fill');
  },
  'an empty clip, then none'(gc) {
    gc.withState(() => {
      gc.clipToRects([]);
      stripes(gc);
    });
    gc.drawRect([10, 10, 50, 50], 'fill');
  },
};

export const ownScenes = { ...textScenes, ...shapeScenes };
