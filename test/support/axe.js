import { expect } from 'chai';
import 'axe-core/axe.min.js';

/** Fails with axe's findings if `element` breaks one of its rules. */
export async function expectAccessible(element) {
  const { violations } = await globalThis.axe.run(element, { rules: { region: { enabled: false } } });
  expect(
    violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.failureSummary + node.html).join('; ')}`),
  ).to.eql([]);
}
