// A policy cannot be lifted once it is set, so this check has a page to itself.

import { expect } from 'chai';
import { FontFileError, FontManager } from 'enable-elements/kiva';
import { recordEvents, settle } from '../support/dom.js';
import { lato } from './support/fonts.js';

describe("under a policy of default-src 'self'", () => {
  before(() => {
    const policy = { httpEquiv: 'Content-Security-Policy', content: "default-src 'self'" };
    document.head.append(Object.assign(document.createElement('meta'), policy));
  });

  it('a WOFF2 font is registered, and a damaged one refused, with no violation', async () => {
    const [manager, violations] = [new FontManager(), recordEvents(document, 'securitypolicyviolation')];
    const bytes = new Uint8Array(await (await fetch(lato())).arrayBuffer());
    expect((await manager.register(bytes))[0].family).to.equal('Lato');
    expect(await manager.register(bytes.subarray(0, 9000)).catch((error) => error)).to.be.instanceOf(FontFileError);
    await settle();
    expect(violations.map(({ blockedURI }) => blockedURI)).to.eql([]);
  });
});
