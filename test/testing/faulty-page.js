// Runs in a frame, where the test runner does not see its errors.

import { GuiTestAssistant } from 'enable-elements/testing';

const gui = new GuiTestAssistant();
gui.setUp();
setTimeout(() => {
  throw new Error('From a timer.');
});
Promise.reject(new Error('From a promise.'));
document.body.dispatchEvent(new ErrorEvent('error', { bubbles: true, error: new Error("An element's.") }));
await gui.eventLoop();
frameElement.outcome = await gui.tearDown().then(() => 'passed', String);
