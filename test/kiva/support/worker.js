import { CanvasGraphicsContext, defaultFontManager, measureText } from 'enable-elements/kiva';
import { ownScenes, registerSceneFonts } from './own-scenes.js';
import { onWhite } from './scenes.js';

await registerSceneFonts(defaultFontManager());
const draw = (scene) => onWhite(new CanvasGraphicsContext(new OffscreenCanvas(300, 200)), scene).getImageData();
postMessage({ width: measureText('漢字', '10px Bars').width, images: Object.values(ownScenes).map(draw) });
