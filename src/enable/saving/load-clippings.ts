/** What reads and writes the clipboard's text. It knows every built-in class, so a page gets it only on demand. */
export const loadClippings = () => import('./clipping.js');
