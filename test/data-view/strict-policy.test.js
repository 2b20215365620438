// A policy cannot be lifted once it is set, so this check has a page to itself.

import { expect } from 'chai';
import { readTable, writeXlsx } from 'enable-elements/data-view';
import { recordEvents, until } from '../support/dom.js';
import { fixture } from './reading.js';

it("reads Parquet and Arrow, and writes xlsx, under a policy of default-src 'self'", async () => {
  const policy = { httpEquiv: 'Content-Security-Policy', content: "default-src 'self'" };
  document.head.append(Object.assign(document.createElement('meta'), policy));
  const violations = recordEvents(document, 'securitypolicyviolation');
  for (const name of ['snappy.parquet', 'brotli.parquet', 'zstd.parquet', 'lz4.feather']) {
    const model = await readTable(await fixture(`columnar/${name}`)());
    expect((await readTable(await writeXlsx(model))).getRowCount([])).to.equal(5000);
  }
  // Violations arrive in order, so once this deliberate one has, any others have too.
  document.body.append(Object.assign(document.createElement('script'), { text: '0' }));
  await until(() => violations.some((event) => event.effectiveDirective === 'script-src-elem'));
  expect(violations).to.have.length(1);
});
