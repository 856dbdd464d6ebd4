/** Properties that Internet Explorer has under a name that the data does not list. */
import type { SupportPatch } from './patch.js';

const explorerNames = {
  'align-content': '-ms-flex-line-pack',
  'align-items': '-ms-flex-align',
  'align-self': '-ms-flex-item-align -ms-grid-row-align',
  'flex-basis': '-ms-flex-preferred-size',
  'flex-shrink': '-ms-flex-negative',
  'image-rendering': '-ms-interpolation-mode',
  'justify-content': '-ms-flex-pack',
  'justify-self': '-ms-grid-column-align',
  order: '-ms-flex-order',
  'overscroll-behavior': '-ms-scroll-chaining',
};

export const twinPatches: SupportPatch[] = Object.entries(explorerNames).flatMap(([of, names]) =>
  names.split(' ').map((twin) => ({
    of,
    twin,
    reason: 'Autoprefixer writes this name for Internet Explorer.',
    link: 'https://github.com/postcss/autoprefixer/tree/main/lib/hacks',
  })),
);
