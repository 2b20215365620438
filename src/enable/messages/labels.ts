/** The words of the canvas and of its commands. Replace them for another language. */
export const canvasLabels = {
  /** The accessible name of a canvas that has no `aria-label`. */
  canvas: 'Canvas',
  components: 'Components',
  instructions: 'Tab selects the next component. Arrow keys move the selection, and with Alt resize it.',
  /** Added to the instructions while a component that can be turned has the focus. */
  rotateInstructions: 'The square brackets turn it.',
  /** The name of a component that has none, from the words of its class's name. */
  unnamed: (className: string) => className,
  several: (count: number) => `${count} Components`,
  move: (name: string) => `Move ${name}`,
  resize: (name: string) => `Resize ${name}`,
  rotate: (name: string) => `Rotate ${name}`,
  add: (name: string) => `Add ${name}`,
  remove: (name: string) => `Remove ${name}`,
  reorder: (name: string) => `Reorder ${name}`,
  cut: (name: string) => `Cut ${name}`,
  paste: (name: string) => `Paste ${name}`,
  duplicate: (name: string) => `Duplicate ${name}`,
  group: (name: string) => `Group ${name}`,
  ungroup: (name: string) => `Ungroup ${name}`,
  align: (name: string) => `Align ${name}`,
  distribute: (name: string) => `Distribute ${name}`,
  editText: (name: string) => `Edit ${name}`,
  reshape: (name: string) => `Reshape ${name}`,
  reconnect: (name: string) => `Reconnect ${name}`,
  toggle: (name: string) => `Toggle ${name}`,
  adjust: (name: string) => `Adjust ${name}`,

  /** The names of the `canvasActions`. */
  actions: {
    cut: 'Cu&t',
    copy: '&Copy',
    paste: '&Paste',
    duplicate: 'Dup&licate',
    delete: '&Delete',
    group: '&Group',
    ungroup: 'Ungr&oup',
  },
  /** Added to the instructions of a canvas that is `editable`. */
  editInstructions: 'F2 edits text, and Delete removes.',
  /** Added while a component that can be connected, or one whose points can be moved, has the focus. */
  connectInstructions: 'C draws a connector, or moves the end of one.',
  pointInstructions: 'Full stop and comma step through its points.',
  /** What a connector is called. `title` is its name or its text, if it has either. */
  connector: (from: string, to: string, title: string) => `${title ? `${title}: ` : ''}${from} to ${to}`,
  port: (name: string, port: string) => (port ? `${name} (${port})` : name),
  /** Read out while a connector's ends are chosen, a shape is drawn, or a point is moved, by keyboard. */
  connecting: (ends: string) => `${ends}. Left and right choose the end, up and down the start, and Enter connects.`,
  nothingToConnect: 'There is nothing to connect it to.',
  drawingAt: (x: number, y: number) => `${x}, ${y}. Arrow keys move, and Enter puts a point.`,
  point: (number: number, count: number, x: number, y: number) => `Point ${number} of ${count} at ${x}, ${y}`,
  newPoint: 'Between points. An arrow key adds one.',

  checked: (name: string, isChecked: boolean) => `${name} ${isChecked ? 'on' : 'off'}`,

  /** Read out after a component is moved or resized, or such a change is undone. */
  placed: (name: string, x: number, y: number, width: number, height: number) =>
    `${name} at ${x}, ${y}, size ${width} by ${height}`,
  /** The same for a component that is turned, from the words of `placed`. */
  turned: (placed: string, degrees: number) => `${placed}, turned ${degrees} degrees`,
  changed: (count: number) => `${count} components changed`,
  selected: (count: number) => `${count} selected`,
};
