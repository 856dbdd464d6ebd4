import { subjectDrawer } from '../../random/declarations.js';
import { drawParts } from '../../random/draw.js';
import { spell } from '../../random/spelling.js';
import { breach, law, outcomeOf } from './law.js';

function drawCases(random, count) {
  const drawSubject = subjectDrawer(random);
  return Array.from({ length: count }, drawSubject).map((subject) => ({
    ...subject,
    parts: drawParts(random, subject.key),
  }));
}

/** `exempts` names the values for which the variation does count. */
const ignores = (variation, exempts) => (drawn, random) => {
  const spellings = [spell(drawn.parts, random), spell(drawn.parts, random, variation)];
  if (spellings[0] === spellings[1] || exempts?.test(`${drawn.key}: ${spellings[0]}`)) return undefined;
  const [plain, varied] = spellings.map((value) => outcomeOf(drawn, value)).map(({ value, status }) => value ?? status);
  return plain === varied || `${breach(drawn, spellings[0], plain)}, but ${breach(drawn, spellings[1], varied)}`;
};

// Engines differ on how to read these, so they stay as written.
const disputed = /^(?:animation|outline): .*(?:\bauto\b|""|'')|^background: .*border-area|^grid-.*\(|- hypot\(|mod\(/;

law(
  'the case of keywords, units and functions does not count',
  1500,
  drawCases,
  ignores({ letterCase: true }, disputed),
);

law('white space does not count', 1500, drawCases, ignores({ whiteSpace: true }, disputed));

// The order has a meaning in the first two. In the others, engines take only one order, so we leave the rest as written.
const ordered =
  /^(?:paint-order|position-try|scroll-marker-group|dynamic-range-limit)|(?:first|last) baseline|(?:block|inline)-(?:start|end) center|center (?:block|inline)-/;

law(
  'the order of unambiguous parts does not count',
  3000,
  drawCases,
  ignores({ order: 'unambiguous' }, { test: (text) => ordered.test(text) || disputed.test(text) }),
);
