import test from 'ava';
import { canonicalize } from 'postcss-canonical-values';

function problemOf(declaration) {
  const [, property, value] = /^(.*?): (.*)$/.exec(declaration.trim());
  return { property, value, ...canonicalize(property, value).problem };
}

/** A row is a mistake, an arrow, and the text with the suggestion in place. With no arrow, there is no suggestion. */
const repairs = test.macro((t, rows) => {
  for (const row of rows.trim().split('\n')) {
    const [declaration, expected] = row.split(/ +-> /);
    const { property, value, code, start, end, suggestion } = problemOf(declaration);
    const text = code === 'unknown-property' ? property : value;
    const mended = suggestion === undefined ? undefined : text.slice(0, start) + suggestion + text.slice(end);
    t.truthy(code, declaration);
    t.is(mended?.replace(/ +/g, ' ').trim(), expected, declaration);
  }
});

/** A row is a mistake, an arrow, and a piece of its message. */
const messages = test.macro((t, rows) => {
  for (const [declaration, piece] of rows
    .trim()
    .split('\n')
    .map((row) => row.split(/ +-> /))) {
    const { message } = problemOf(declaration);
    t.true(message.includes(piece), message);
  }
});

test(
  'a unit is added, dropped or changed',
  repairs,
  `
  margin: 10 1em 10 0 -> 10em 1em 10em 0
  font-size: 1.5 -> 1.5rem
  transition: top 250 -> top 250ms
  grid-template-columns: 1 2 -> 1fr 2fr
  width: calc(100 - 20px) -> calc(100px - 20px)
  color: hsl(120, 50, 50) -> hsl(120, 50%, 50%)
  order: 1px -> 1
  transform: rotate(45px) -> rotate(45deg)
  height: 100hv -> 100vh
  transition: top 1sec -> top 1s
  width: 50 % -> 50%
  border: 1pxsolid red -> 1px solid red
  line-height: 1,5 -> 1.5
  transition: top 0,3s -> top 0.3s`,
);

test(
  'a comma or a slash is added, dropped or changed',
  repairs,
  `
  transform: translate3d(1px 2px 3px) -> translate3d(1px, 2px, 3px)
  transition: a 1s b 1s c 1s -> a 1s, b 1s, c 1s
  background: linear-gradient(to right red, blue) -> linear-gradient(to right, red, blue)
  grid-template-columns: 1fr, 1fr -> 1fr 1fr
  color: oklch(0.5, 0.1, 20, .5) -> oklch(0.5 0.1 20 / .5)
  background: url(a.png) center cover -> url(a.png) center / cover
  aspect-ratio: 16:9 -> 16 / 9`,
);

test(
  'a part is moved, dropped, wrapped or unwrapped',
  repairs,
  `
  font: bold "A B", serif 12px -> bold 12px "A B", serif
  font: 14px 700 Arial -> 700 14px Arial
  background: linear-gradient(50% red, blue) -> linear-gradient(red 50%, blue)
  border: 1px solid solid red -> 1px solid red
  transform: translateX(1px, 2px) -> translateX(1px)
  height: 100%/3 -> calc(100%/3)
  transform: rotate 45deg -> rotate(45deg)
  font-family: Font Awesome 5, serif -> "Font Awesome 5", serif
  color: "red" -> red
  color: rgba(#fff, .5) -> rgba(255, 255, 255, .5)
  left: -var(--x) -> calc(-1 * var(--x))`,
);

test(
  "people's words and slips become CSS's",
  repairs,
  `
  font-weight: Semi Bold -> 600
  visibility: none -> hidden
  z-index: none -> auto
  justify-content: space between -> space-between
  flex-direction: reverse-row -> row-reverse
  text-transform: upper -> uppercase
  transition: ease-inout top 1s -> ease-in-out top 1s
  background: linear-gradient(left top, red, blue) -> linear-gradient(to right bottom, red, blue)
  text-size: 1px -> font-size
  border-radius-top-left: 1px -> border-top-left-radius`,
);

test(
  'no suggestion is better than a wrong one',
  repairs,
  `
  font-weight: 14px
  color: bold
  color: darkwhite
  display: column
  font: bold 12px
  padding: -1px
  border: 1px solid red blue
  transition: top 1s ease linear
  transform: rotate(45) nonsense
  colr: 1px`,
);

test(
  'the right value on the wrong property names its own',
  messages,
  `
  font-size: bold -> belongs to "font-weight"
  margin-top: 1px 2px -> belongs to "margin"
  border-color: 1px solid red -> belongs to "border"
  background-color: url(a.png) -> belongs to "background-image"
  transform: opacity .3s -> belongs to "transition"
  position: flex -> belongs to "display"
  text-align: top -> belongs to "vertical-align"`,
);

test(
  'what a property or a function takes is said in plain words',
  messages,
  `
  padding: red -> "padding" takes one to four lengths or percentages.
  margin: red -> takes one to four lengths or percentages, or "auto".
  scrollbar-color: red -> takes two colours, or "auto".
  font-weight: red -> takes a number from 1 to 1000,
  float: center -> takes "left", "right", "none", "inline-start" or "inline-end".
  filter: blur(red) -> blur() takes a length.`,
);

test('a long value is shortened around the part that is wrong', (t) => {
  const shadows = '0 1px 2px red, '.repeat(20);
  t.regex(
    problemOf(`box-shadow: ${shadows}0 9 blue, ${shadows}0 0`).message,
    /: \.\.\..* 0 9 blue, .*\.\.\."\. "9" needs/,
  );
});
