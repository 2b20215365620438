// The state that the framework examples share.

export const DESKS = [
  { name: 'Window desk', x: 40, y: 40, fill: 'gold' },
  { name: 'Corner desk', x: 120, y: 70, fill: 'skyblue' },
  { name: 'Standing desk', x: 320, y: 50, fill: 'salmon' },
];

/** The desks, with the one that `component` stands for where it now is. */
export const withMoved = (desks, { name, x, y }) =>
  desks.map((desk) => (desk.name === name ? { ...desk, x, y } : desk));
