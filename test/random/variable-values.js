/** The material of sheets with variables: valid declarations, and parts that spoil most of them. */

export const declarations = [
  'top: 12px',
  'width: calc(100% - 2 * 8px)',
  'width: clamp(10px, 2em + 3px, 50%)',
  'height: calc((3 + 1) * 5px / 2)',
  'left: round(up, 17px, 5px)',
  'right: calc(sin(30deg) * max(4px, 1em))',
  'opacity: 0.5',
  'z-index: calc(2 + 3)',
  'rotate: atan2(1px, 2px)',
  'font-weight: 600',
  'display: inline flex',
  'aspect-ratio: 16 / 9',
  'color: #036',
  'color: rgb(10 20 30 / 50%)',
  'color: rgba(10, 20, 30, 0.5)',
  'color: hsl(120deg 40% 30%)',
  'color: oklch(from red calc(l * 0.8) c h / 0.5)',
  'color: color(display-p3 0.1 0.2 0.3)',
  'background-color: color-mix(in srgb, red 30%, blue)',
  'background-color: light-dark(red, #036)',
  'background-image: linear-gradient(to right, red 10%, blue 20px)',
  'background-image: radial-gradient(circle 5px at 10% 20%, red, blue)',
  'background: linear-gradient(45deg, red, blue) left top / 10px 20px no-repeat, #036',
  'margin: 1px 2em 3% auto',
  'padding-inline: 4px calc(1em + 2px)',
  'border: 2px solid red',
  'border-radius: 1px 2px / 3px 4%',
  'box-shadow: inset 1px 2px 3px red, 4px 5px blue',
  'font: italic 600 12px / 1.5 "A", serif',
  'flex: 2 3 10px',
  'grid-area: 2 / 3 / span 2',
  'grid-template-columns: repeat(3, minmax(10px, 1fr)) 20px',
  'transition: top 2s cubic-bezier(0.1, 0.2, 0.3, 0.4) 1s, left 3s',
  'animation: 2s steps(4, end) 3 paused spin',
  'transform: translate(4px, 5%) rotate(45deg) scale(1.5)',
  'filter: blur(2px) drop-shadow(1px 2px 3px red)',
  'clip-path: polygon(1px 2px, 30% 4px, 5px 60%)',
  'text-decoration: underline wavy red 2px',
].map((declaration) => declaration.split(': '));

export const strays = [
  ...['0', '7', '-3', '1.5', '7px', '-7px', '2em', '40%', '30deg', '2s', '1fr'],
  ...['red', '#123', 'rgb(1 2 3)', 'auto', 'none', 'solid', '"a"', 'calc(1px + 2%)', 'calc(2 * 3)'],
  ...['1px 2px', '1, 2, 3', '1 2 3', ',', '/', '+'],
];

/**
 * Syntaxes for `@property`, each with the values that it takes. No number is 0: a registered type is judged by its
 * type, and that one number would pass for a length.
 */
export const registrations = [
  ['<length>', ['12px', '2px', '-7px', '2em']],
  ['<length>+', ['1px 2px', '3px']],
  ['<length-percentage>', ['10px', '30%', 'calc(1px + 2%)']],
  ['<percentage>', ['50%', '40%', '10%']],
  ['<number>', ['0.5', '1.5', '2', '600']],
  ['<number>#', ['10, 20, 30', '0.1, 0.2']],
  ['<integer>', ['3', '4', '10', '20']],
  ['<angle>', ['45deg', '30deg', '120deg']],
  ['<time>', ['2s', '1s']],
  ['<color>', ['red', 'blue', '#036']],
  ['<length> | auto', ['auto', '4px', '5px']],
];
