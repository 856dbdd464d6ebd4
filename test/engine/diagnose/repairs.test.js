import test from 'ava';
import postcss from 'postcss';
import plugin, { canonicalize } from 'postcss-canonical-values';

function problemOf(declaration) {
  const [, atRule, property, value] = /^(?:@(\S+) )?(.*?): (.*)$/.exec(declaration.trim());
  return { property, value, ...canonicalize(property, value, { atRule }).problem };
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
  margin: 2 1em 2 0 -> 2em 1em 2em 0
  margin: 10 1em -> 10px 1em
  letter-spacing: 0.05 -> 0.05em
  transform: translate(-50%, -50) -> translate(-50%, -50%)
  grid-template-columns: 1 200px -> 1fr 200px
  font-size: 1.5 -> 1.5rem
  transition: top 250 -> top 250ms
  grid-template-columns: 1 2 -> 1fr 2fr
  width: calc(300 - 20px) -> calc(300px - 20px)
  color: hsl(120, 50, 50) -> hsl(120, 50%, 50%)
  order: 1px -> 1
  transform: rotate(45px) -> rotate(45deg)
  height: 100hv -> 100vh
  transition: top 1sec -> top 1s
  width: 50 % -> 50%
  width: 100 -> 100px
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
  color: rgba(0, 0, 0 / 0.5) -> rgba(0, 0, 0, 0.5)
  color: hsl(200, 50%, 50% / .5) -> hsl(200, 50%, 50%, .5)
  transform: translate(-50%-50%) -> translate(-50%, -50%)
  grid-column: 1 span 2 -> 1 / span 2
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
  transform: translateX(1px, 0) -> translateX(1px)
  padding: 0 0 0 0 0 -> 0 0 0 0
  filter: drop-shadow(0 0 4px 2px red) -> drop-shadow(0 0 4px red)
  left: -calc(1px) -> calc(-1 * calc(1px))
  content: attr("title") -> attr(title)
  @property syntax: length -> "<length>"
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
  background-clip: padding -> padding-box
  background-color: none -> transparent
  border-color: none -> transparent
  background-repeat: no -> no-repeat
  text-wrap: none -> nowrap
  vertical-align: centre -> middle
  overflow-x: none -> visible
  color: gren -> green
  @property inherits: no -> false
  @font-face display: swap -> font-display
  webkit-user-select: none -> -webkit-user-select
  margin-bot: 0 -> margin-bottom
  border-weight: 1px -> border-width
  tpo: 0 -> top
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
  'no suggestion hides content or inverts a meaning',
  repairs,
  `
  color: none
  caret-color: none
  fill: clear
  color: 0000
  color: rgba(0, 0, 0, 0, 0.5)
  color: rgba(255, 255, , .5)
  display: false
  cursor: 0
  cursor: allowed
  visibility: off
  content-visibility: none
  animation-play-state: off
  appearance: normal
  border-style: normal
  @property inherits: none`,
);

test(
  'none of several equally likely repairs is suggested',
  repairs,
  `
  width: calc(100 - 20px)
  transform: translate(-50, -50)
  transform: rotate(3.14)
  transition: top 30
  height: 100v
  margin: 0,5px
  margin: 1px 2px 3px 4px 5px
  transform: translateX(0, 10px)
  box-shadow: 0 1px 2px 3px 4px red
  box-shadow: 0 2px - 4px red
  background-position: 10px left
  background-repeat: repeat-z
  width: mix(1px, 2px)
  mix-width: 1px`,
);

test(
  'a value that is only valid by chance is not suggested',
  repairs,
  `
  grid-column: 1 - 3
  grid-column: 1-3
  grid-column-start: 1 / 3
  grid-template-columns: 3
  grid-template-columns: 3 * 100px
  font-size: 12px/1.5
  opacity: 50px
  column-count: 200px
  aspect-ratio: 56.25%
  transform: rotate(50%)
  width: 1,024px
  background: #000 50
  color: hsl(120, 0.5, 0.5)
  color: hsb(0, 0%, 0%)
  color: bad
  color: link
  color: gray1
  justify-self: bottom
  font-family: "Roboto" bold
  content: "a" + "b"
  content: undefined
  top: --10px
  background: url(a.png')
  @font-face font-family: A, B
  text-opacity: .5
  translateY: 1px
  margin-x: 1px
  weight: 100px
  w: 10px`,
);

test(
  'a message says what is wrong where it suggests nothing',
  messages,
  `
  width: 33.3 -> "33.3" needs a unit. It may stand for "33.3px" or "33.3%".
  grid-column-start: 0 -> "0" is not allowed: count from 1, or back from -1.
  grid-column: span 0 -> "0" must be at least 1.
  margin: 0 auto 0 auto 0 -> "0" is one value too many.
  border: 1px solid none -> "none" is a second value like "solid"
  font: 600 13px/1.2 inherit -> "inherit" must be the whole value
  font-family: inherit, Arial -> "inherit" must be the whole value
  top: env(safe-area-inset-top - 4px) -> A calculation goes in a calc() around env().`,
);

test('a property that takes a value only by chance is not named', (t) => {
  for (const declaration of ['box-sizing: padding', 'display: show', 'margin: 0 center'])
    t.notRegex(problemOf(declaration).message, /belongs to/);
});

test('what is glued to a variable is not given a unit', async (t) => {
  const css = ':root { --red: #f00 } a { background: var(--red)33 }';
  const result = await postcss([plugin({ variables: true })]).process(css, { from: undefined });
  const [{ problem }] = result.warnings();
  t.regex(problem.message, /"33" does not join the var\(\) before it/);
  t.is(problem.suggestion, undefined);
});

test(
  'the right value on the wrong property names its own',
  messages,
  `
  font-size: bold -> belongs to "font-weight"
  margin-top: 1px 2px -> belongs to "margin"
  border-color: 1px solid red -> belongs to "border"
  background-color: url(a.png) -> belongs to "background-image"
  transform: opacity .3s -> belongs to "transition"
  column-count: 200px -> belongs to "column-width"
  grid-column-start: 1 / 3 -> belongs to "grid-column"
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
