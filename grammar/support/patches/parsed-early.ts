/** The data gives the release in which a value began to work. These were parsed before that, or though they never did. */
import { ANYWHERE } from '../table.js';
import { list } from './patch.js';
import type { SupportPatch, Versions } from './patch.js';
import { because } from './sources.js';

const parsed = (scopes: string, words: string | undefined, since: Versions): SupportPatch => ({
  of: list(scopes),
  words,
  ...because('The parser takes it in releases that the data does not count.', since),
});

const inExplorer = (of: SupportPatch['of'], words: string | undefined, ie: number): SupportPatch => ({
  of,
  words,
  since: { ie },
  reason: 'The data was gathered by tests that Internet Explorer never ran.',
  link: 'https://github.com/openwebdocs/mdn-bcd-collector',
});

const boxes = 'content-box padding-box border-box';
const cursors = `auto cell crosshair default help move pointer progress text wait url()
  n-resize ne-resize e-resize se-resize s-resize sw-resize w-resize nw-resize`;
const svgWithNone = list('fill stroke stroke-dasharray marker marker-start marker-mid marker-end');
const otherSvg = list(`clip-rule fill-opacity fill-rule stop-color stop-opacity stroke-dashoffset
  stroke-linecap stroke-linejoin stroke-miterlimit stroke-opacity stroke-width text-anchor`);

export const parsedEarlyPatches: SupportPatch[] = [
  parsed('align-content align-items align-self justify-content', 'safe unsafe', { chrome: 57, safari: 9 }),
  parsed('align-items align-self justify-items place-items place-self', 'self-start self-end', {
    chrome: 57,
    safari: 9,
  }),
  parsed('align-content align-items align-self', 'last', { chrome: 57, safari: 9 }),
  parsed('align-content align-self justify-content place-content place-items place-self', 'start end', {
    chrome: 57,
    safari: 9,
  }),
  parsed('align-content justify-content', 'space-between space-around', { chrome: 21, firefox: 28, safari: 9 }),
  parsed('justify-content', 'left right', { chrome: 57, safari: 9 }),
  parsed('break-after break-before', 'avoid', { firefox: 65, safari: 10 }),
  parsed('page-break-after page-break-before', 'avoid', { firefox: 0, safari: 0 }),
  parsed('cursor', undefined, { safari: 0 }),
  parsed('cursor', cursors, { safari: 0 }),
  parsed('font-variant', 'text emoji unicode', { firefox: 108 }),
  parsed('mask mask-clip mask-origin', boxes, { safari: 15.4 }),
  parsed('mask mask-clip', 'no-clip', { safari: 15.4 }),
  parsed('offset', 'left right top bottom center', { firefox: 72 }),
  parsed('offset', 'auto', { chrome: 55, firefox: 72 }),
  parsed('mask', '<url> url()', { chrome: 0, firefox: 0, safari: 0 }),
  parsed('object-view-box', 'rect() xywh()', { chrome: 104 }),
  parsed('page', undefined, { chrome: 0 }),
  parsed('page', 'auto', { chrome: 0 }),
  parsed('text-emphasis-position', 'over under', { firefox: 46 }),
  parsed('text-justify', 'distribute', { chrome: 145 }),
  parsed('<system-color>', 'buttonborder mark marktext', { safari: 16 }),

  inExplorer(ANYWHERE, 'hsla()', 9),
  inExplorer('text-decoration', 'none underline overline line-through', 0),
  inExplorer(['justify-content', 'align-content'], 'space-between space-around', 11),
  inExplorer(['align-items', 'align-self'], 'stretch baseline', 11),
  inExplorer('align-self', 'auto', 11),
  inExplorer('align-content', 'stretch', 11),
  inExplorer('pointer-events', 'visiblepainted', 11),
  inExplorer([...svgWithNone, ...otherSvg], undefined, 9),
  inExplorer(svgWithNone, 'none', 9),
  inExplorer(['clip-rule', 'fill-rule'], 'evenodd nonzero', 9),
  inExplorer('stop-color', 'currentcolor transparent', 9),
  inExplorer('stroke-linecap', 'butt round square', 9),
  inExplorer('stroke-linejoin', 'bevel miter round', 9),
  inExplorer('text-anchor', 'start middle end', 9),
];
