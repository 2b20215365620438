import { expect } from 'chai';
import * as selection from 'enable-elements/selection';
import { GuiTestAssistant } from 'enable-elements/testing';
import { eventTrait, HasTraits } from 'enable-elements/traits';
import { fc, forAll } from '../support/property.js';

const { IDConflictError, ListenerNotConnectedError, ProviderNotRegisteredError, SelectionError, SelectionService } =
  selection;

/** With `isLate`, it tells of what it was given only at `flush`. */
class List extends HasTraits.with({ selection: eventTrait() }) {
  items = [];

  constructor(providerId, known, isLate = false) {
    super();
    Object.assign(this, { providerId, known, isLate });
  }

  getSelection = () => ({ providerId: this.providerId, items: this.items });
  flush = () => this.fire('selection');

  setSelection(items, { ignoreMissing }) {
    const found = items.filter((item) => this.known.includes(item));
    if (found.length < items.length && !ignoreMissing) throw new SelectionError('Missing.');
    this.items = found;
    if (!this.isLate) this.flush();
  }
}

function serviceOf(...providers) {
  const service = new SelectionService();
  for (const provider of providers) service.addSelectionProvider(provider);
  return service;
}

describe('a selection service', () => {
  it('reads and sets by id, and names what is wrong', () => {
    const service = serviceOf(new List('a', [1, 2]));
    service.setSelection('a', [2, 3], { ignoreMissing: true });
    expect(() => service.setSelection('a', [3])).to.throw(SelectionError, 'Missing');
    expect(service.getSelection('a')).to.eql({ providerId: 'a', items: [2] });
    expect(() => service.setSelection('a', 1)).to.throw(SelectionError, 'not 1');
    expect(() => service.getSelection('b')).to.throw(ProviderNotRegisteredError, '"b"');
    expect(() => service.addSelectionProvider(new List('a', []))).to.throw(IDConflictError, '"a"');
    expect(() => service.removeSelectionProvider(new List('a', []))).to.throw(ProviderNotRegisteredError);
    expect(() => service.addSelectionProvider({ providerId: 'c' })).to.throw(SelectionError, 'getSelection');
    expect(() => service.disconnectSelectionListener('a', () => 0)).to.throw(ListenerNotConnectedError);
  });

  it('keeps a listener while providers come and go', () => {
    const [service, first, second, heard] = [serviceOf(), new List('a', [1]), new List('a', [2]), []];
    const listener = ({ items }) => heard.push(items);
    service.connectSelectionListener('a', listener);
    service.addSelectionProvider(first);
    service.setSelection('a', [1]);
    service.removeSelectionProvider(first);
    first.flush();
    second.items = [2];
    service.addSelectionProvider(second);
    service.disconnectSelectionListener('a', listener);
    second.flush();
    expect(heard).to.eql([[], [1], [2]]);
  });

  it('lets a listener throw, or disconnect at its first call', async () => {
    const [gui, service, list] = [new GuiTestAssistant(), serviceOf(), new List('a', [1])];
    gui.setUp();
    let calls = 0;
    service.connectSelectionListener('a', () => JSON.parse('{'));
    const stop = service.connectSelectionListener('a', () => ++calls && stop());
    service.addSelectionProvider(list);
    list.flush();
    expect([calls, gui.takeErrors().length]).to.eql([1, 2]);
    await gui.tearDown();
  });

  it('links providers so that each shows what it has of the last choice, however late it answers', () => {
    const subset = fc.subarray([1, 2, 3, 4]);
    const lists = fc.array(fc.tuple(subset, fc.boolean()), { minLength: 2, maxLength: 4 });
    forAll(lists, fc.array(fc.tuple(fc.nat(), subset)), (shapes, choices) => {
      const providers = shapes.map((shape, index) => new List(`p${index}`, ...shape));
      serviceOf(...providers).link(...providers.map(({ providerId }) => providerId));
      let shared = [];
      for (const [index, items] of choices) {
        const chooser = providers[index % providers.length];
        const before = String(chooser.items);
        chooser.setSelection(items, { ignoreMissing: true });
        if (String(chooser.items) !== before) shared = chooser.items;
        for (const each of [chooser, ...providers]) each.flush();
        for (const each of providers) expect(each.items).to.eql(shared.filter((item) => each.known.includes(item)));
      }
    });
  });

  it('gives a late member of a link the selection, until it is unlinked', () => {
    const [a, b] = [new List('a', [1, 2]), new List('b', [1, 2])];
    [a.items, b.items] = [[1], [2]];
    const service = serviceOf(a);
    const unlink = service.link('a', 'b');
    service.addSelectionProvider(b);
    unlink();
    service.setSelection('a', [2]);
    expect(b.items).to.eql([1]);
  });
});
