import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { FontManager } from 'enable-elements/kiva';
import { ImageGraphicsContext } from 'enable-elements/kiva/node';
import { dejaVu, lato } from './support/fonts.js';
import { inkBounds, onWhite } from './support/scenes.js';

describe('Kiva in Node', () => {
  it('refuses a WebP that is too wide for the format, and says what to do', async () => {
    const saving = new ImageGraphicsContext(20_000, 2).save(join(tmpdir(), 'too-wide.webp'));
    await assert.rejects(saving, { name: 'DrawingError', message: /16383 pixels a side.*20000 × 2.*PNG/ });
  });

  it('refuses or reads a WOFF2 file with any byte damaged, and never hangs', async () => {
    const [whole, manager] = [readFileSync(lato()), new FontManager()];
    let refused = 0;
    for (let n = 0; n < 400; n++) {
      const bytes = Uint8Array.from(whole);
      bytes[n < 120 ? n : (n * 977) % bytes.length] ^= 1 + (n % 255);
      await manager.register(bytes).then(
        (entries) => manager.unregister(entries),
        (error) => (refused++, assert.match(error.name, /FontFileError/, error.message)),
      );
    }
    assert.ok(refused > 200);
  });

  it('puts the full stop of a Hebrew line on the left', async () => {
    const manager = new FontManager();
    await manager.register(dejaVu(), { family: 'Ordered' });
    const gc = onWhite(new ImageGraphicsContext(22, 60), (page) => {
      page.setFont('40px Ordered');
      page.showTextAtPoint('שלום.', 10, 10);
    });
    manager.unregister(manager.entries);
    assert.ok(inkBounds(gc.getImageData())[3] < 20);
  });
});
