// Path data for a 24 × 24 box. Menus and tool bars stroke it in the colour of their text.

const LENS = 'M4 11a7 7 0 1 0 14 0 7 7 0 1 0-14 0m12 5 5 5';

export const icons = {
  new: 'M14 3H6v18h12V7zv4h4',
  open: 'M3 19V5h6l2 3h8v3M3 19l3-8h16l-3 8z',
  save: 'M4 4h13l3 3v13H4zM8 4v5h7V4M8 20v-7h8v7',
  export: 'M12 15V3M8 7l4-4 4 4M4 14v6h16v-6',
  wire: 'M3 18a2 2 0 1 0 4 0 2 2 0 1 0-4 0m4 0h5V6h5a2 2 0 1 0 4 0 2 2 0 1 0-4 0',
  rotate: 'M4 4v5h5M4 9a8.5 8.5 0 1 1 0 6',
  zoomIn: `${LENS}M8 11h6m-3-3v6`,
  zoomOut: `${LENS}M8 11h6`,
  fit: 'M4 9V4h5m6 0h5v5m0 6v5h-5m-6 0H4v-5',
  grid: 'M4 4h16v16H4zM4 9.3h16M4 14.7h16M9.3 4v16m5.4-16v16',
  preferences: 'M4 7h9m4 0h3M4 17h3m4 0h9M13 7a2 2 0 1 0 4 0 2 2 0 1 0-4 0M7 17a2 2 0 1 0 4 0 2 2 0 1 0-4 0',
};
