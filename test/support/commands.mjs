// What a test asks of the browser from outside the page. `browser.js` has the page's side.

const sessions = new WeakMap();

export function browserCommands() {
  return {
    name: 'browser-commands',
    async executeCommand({ command, payload, session }) {
      const page = session.browser.getPage(session.id);
      if (command === 'devtools') {
        if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
        return { result: await sessions.get(page).send(payload.method, payload.params) };
      }
      if (command === 'environment' && payload === 'TAGS') return { value: process.env.TAGS };
      if (command === 'aim') {
        await session.browser.aim(session.id, payload.atPopup);
        return true;
      }
      if (command === 'wheel') {
        await page.mouse.wheel(payload);
        return true;
      }
      if (command === 'click') {
        await page.mouse.click(payload.x, payload.y, payload.options);
        return true;
      }
      return undefined;
    },
  };
}
