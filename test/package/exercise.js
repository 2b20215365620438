async function exercise() {
  const [canvas, view, dialog] = ['enable-canvas', 'data-view', 'pyface-dialog'].map((tag) =>
    document.querySelector(tag),
  );
  const start = async (format) => (await (await canvas.export(format)).text()).slice(0, 5);
  await view.load(new Blob(['room,seats\nHall,40\n']));
  const closed = dialog.show();
  await dialog.updateComplete;
  dialog.close('ok');
  const [desk, cell] = [canvas.component.components[0].x, view.dataModel.getValue([0], [0])];
  return { desk, cell, pdf: await start('pdf'), svg: await start('svg'), dialog: await closed };
}

exercise().then(
  (result) => (globalThis.result = result),
  (error) => (globalThis.result = String(error)),
);
