/** Fills the box with a gradient. A page of tags alone can draw one at once too. */
function paintGradient(canvas) {
  const [box] = canvas.component.components;
  box.drawMainlayer = (gc) => {
    gc.linearGradient(0, 0, 100, 0, [[0, 'red']]);
    gc.drawRect(box.rect, 'fill');
  };
  box.invalidateDraw();
  canvas.flush();
  const raster = canvas.shadowRoot.querySelector('canvas');
  return raster
    .getContext('2d')
    .getImageData(80, raster.height - 40, 1, 1)
    .data.join();
}

async function exercise() {
  const [canvas, view, dialog] = ['enable-canvas', 'data-view', 'pyface-dialog'].map((tag) =>
    document.querySelector(tag),
  );
  const gradient = paintGradient(canvas);
  const start = async (format) => (await (await canvas.export(format)).text()).slice(0, 5);
  await view.load(new Blob(['room,seats\nHall,40\n']));
  const closed = dialog.show();
  await dialog.updateComplete;
  dialog.close('ok');
  const [desk, cell] = [canvas.component.components[0].x, view.dataModel.getValue([0], [0])];
  return { gradient, desk, cell, pdf: await start('pdf'), svg: await start('svg'), dialog: await closed };
}

exercise().then(
  (result) => (globalThis.result = result),
  (error) => (globalThis.result = String(error)),
);
