import { css, html, nothing } from 'lit';

const PATH_DATA = /^[Mm][\s\d.-][\s\d.,+MmLlHhVvCcSsQqTtAaZzEe-]*$/;

export const iconStyles = css`
  .icon {
    flex: none;
    width: var(--pyface-icon-size, 18px);
    height: var(--pyface-icon-size, 18px);
    object-fit: contain;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
`;

/** A decorative image from a URL, or from SVG path data for a 24 × 24 box. */
export function renderIcon(image: string) {
  if (!image) return nothing;
  return PATH_DATA.test(image)
    ? html`<svg class="icon" part="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${image} /></svg>`
    : html`<img class="icon" part="icon" src=${image} alt="" />`;
}
