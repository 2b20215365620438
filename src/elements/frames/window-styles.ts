import { css } from 'lit';

export const windowStyles = css`
  dialog {
    inset: 0;
    min-width: 10em;
    max-width: 100%;
    min-height: 5em;
    max-height: 100%;
    border-radius: calc(var(--_radius) * 1.3);
  }

  dialog:focus-within {
    border-color: color-mix(in srgb, var(--_accent) 55%, var(--_border));
  }

  .header {
    position: relative;
    padding-block: 3px;
    padding-inline: 12px 5px;
    border-bottom: 1px solid var(--_border);
    background: var(--_surface);
  }

  h2 {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .grip {
    position: absolute;
    inset: 0;
    border-radius: var(--_radius);
  }

  .header button {
    position: relative;
  }

  .body {
    padding: 12px;
  }
`;
