// A policy cannot be lifted once it is set, so this check has a page to itself.

import { expect } from 'chai';
import { recordEvents, settle, until } from '../support/dom.js';
import { build, everyTag, show } from './every-tag.js';

describe("under a policy of default-src 'self'", () => {
  before(() => {
    const policy = { httpEquiv: 'Content-Security-Policy', content: "default-src 'self'" };
    document.head.append(Object.assign(document.createElement('meta'), policy));
  });

  for (const sample of everyTag) {
    it(`<${sample.tag}> causes no violation`, async () => {
      const violations = recordEvents(document, 'securitypolicyviolation');
      await sample.use(await show(build(sample)));
      await settle();

      // Violations arrive in order, so once this deliberate one has, all the others have too.
      const canary = document.body.appendChild(Object.assign(document.createElement('script'), { text: '0' }));
      await until(() => violations.some((event) => event.effectiveDirective === 'script-src-elem'));
      canary.remove();
      expect(violations.map((event) => `${event.effectiveDirective} ${event.sourceFile}`)).to.have.length(1);
    });
  }
});
