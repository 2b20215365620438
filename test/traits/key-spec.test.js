import { expect } from 'chai';
import { KeySpec, TraitError } from 'enable-elements/traits';

const matches = (text, init) => KeySpec.fromStr(text).match(new KeyboardEvent('keydown', init));

describe('KeySpec', () => {
  it('needs its modifiers and no others', () => {
    expect(matches('Ctrl+Shift+Z', { key: 'Z', ctrlKey: true, shiftKey: true })).to.equal(true);
    expect(matches('Ctrl+Z', { key: 'Z', ctrlKey: true, shiftKey: true })).to.equal(false);
    expect(matches('Ctrl+Z', { key: 'z' })).to.equal(false);
  });

  it("knows Enable's names for keys", () => {
    expect(
      new KeySpec('Left', 'control').match(new KeyboardEvent('keydown', { key: 'ArrowLeft', ctrlKey: true })),
    ).to.equal(true);
    expect(matches('Esc', { key: 'Escape' })).to.equal(true);
  });

  it('follows the layout, and uses the physical key only where there are no Latin letters', () => {
    expect(matches('Ctrl+Z', { key: 'y', code: 'KeyZ', ctrlKey: true })).to.equal(false);
    expect(matches('Ctrl+Z', { key: 'я', code: 'KeyZ', ctrlKey: true })).to.equal(true);
    expect(matches('Ctrl++', { key: '+', ctrlKey: true, shiftKey: true })).to.equal(true);
  });

  it('leaves a character typed with AltGr alone', () => {
    const press = { key: '@', ctrlKey: true, altKey: true, shiftKey: false, metaKey: false };
    const matchesWith = (held) =>
      KeySpec.fromStr('Ctrl+Alt+@').match({ ...press, getModifierState: (name) => name === held });
    expect([matchesWith('AltGraph'), matchesWith('NumLock')]).to.eql([false, true]);
  });

  it('reads what it writes, and names an unknown modifier', () => {
    const spec = new KeySpec('+', 'command', 'shift');
    expect(KeySpec.fromStr(String(spec))).to.eql(spec);
    expect(() => KeySpec.fromStr('Hyper+A')).to.throw(TraitError, '"Hyper"');
  });
});
