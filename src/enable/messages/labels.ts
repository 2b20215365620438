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
  /** Read out after a component is moved or resized, or such a change is undone. */
  placed: (name: string, x: number, y: number, width: number, height: number) =>
    `${name} at ${x}, ${y}, size ${width} by ${height}`,
  /** The same for a component that is turned, from the words of `placed`. */
  turned: (placed: string, degrees: number) => `${placed}, turned ${degrees} degrees`,
  changed: (count: number) => `${count} components changed`,
  selected: (count: number) => `${count} selected`,
};
