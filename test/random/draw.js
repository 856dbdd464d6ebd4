/** Draws a value from the compiled grammar. It knows no prose rule, so a few of its values are invalid. */
import { isUnambiguous } from './ambiguity.js';
import { definitions, referredTerm } from './definitions.js';
import { primitiveLiterals, structuredStrings } from './literals.js';
import { drawMath } from './math.js';
import { exact, mark, nest, unordered, withCommas, word } from './parts.js';
import { drawQuantity } from './quantities.js';
import { chanceOfMore, weightOf } from './weights.js';

const cssWideKeywords = ['inherit', 'initial', 'unset', 'revert', 'revert-layer'];

/** Gives the parts of a value of the property or descriptor with this key. */
export function drawParts(random, key) {
  if (!key.startsWith('@') && random.chance(0.01)) return [word(random.pick(cssWideKeywords))];
  return draw(definitions.get(key).term, { random, key, depth: 0 });
}

/** `place` has the `key` of the nearest definition, and the `depth` in functions. */
function draw(term, place) {
  const { random, depth } = place;
  switch (term.kind) {
    case 'keywords':
      return [word(random.pick(term.words))];
    case 'literal':
      return [/^[,/]$/.test(term.text) ? mark(term.text) : exact(term.text)];
    case 'primitive':
      return drawPrimitive(term, place);
    case 'reference':
      return drawReference(term, place);
    case 'function':
      return [nest(`${term.name}(`, draw(term.body, { ...place, depth: depth + 1 }))];
    case 'block':
      return [nest(term.opener, draw(term.body, place))];
    case 'sequence':
      return term.terms.flatMap((child) => draw(child, place));
    case 'oneOf':
      return draw(
        random.weighted(term.terms, (child) => weightOf(child, depth)),
        place,
      );
    case 'allOf':
      return drawGroup(term, term.terms, place);
    case 'anyOf': {
      const sure = random.pick(term.terms);
      const share = Math.min(0.5, 2 / term.terms.length);
      const members = term.terms.filter((child) => child === sure || random.chance(share));
      return drawGroup(term, members, place);
    }
    case 'repeat':
      return drawRepeat(term, place);
    case 'nonEmpty': {
      const parts = draw(term.term, place);
      return parts.length > 0 ? parts : draw(term, place);
    }
    default:
      throw new Error(`The generator cannot draw a term of the kind ${term.kind}.`);
  }
}

function drawGroup(group, terms, place) {
  const members = terms.map((term) => draw(term, place)).filter((parts) => parts.length > 0);
  return members.length > 1 ? [unordered(members, isUnambiguous(group, terms))] : members.flat();
}

function drawRepeat({ term, min, max = Infinity, commas }, place) {
  const { random, depth } = place;
  // A short fixed range, as of the four sides, is worth exploring to its end.
  const chance = max > 1 && max <= 4 ? 0.6 : chanceOfMore(term, depth) * (commas ? 0.6 : 1);
  let count = min;
  while (count < max && random.chance(chance)) count++;
  const items = [];
  // Equal items are what the shortening rules look for.
  while (items.length < count)
    items.push(items.length > 0 && random.chance(0.2) ? random.pick(items) : draw(term, place));
  return commas ? withCommas(items) : items.flat();
}

function drawReference({ name, operand }, place) {
  const drawOnce = () => draw(referredTerm(name), { ...place, key: name });
  return operand && place.random.chance(0.3) ? [drawMath(place.random, operand, drawOnce)] : drawOnce();
}

function drawPrimitive(term, { random, key, depth }) {
  if (term.name === 'calc-sum') return [drawMath(random, 'length-percentage')];
  const literal = (term.name === 'string' && structuredStrings.get(key)) || primitiveLiterals.get(term.name);
  if (literal) return [literal(random)];
  return [random.chance(depth > 0 ? 0.04 : 0.12) ? drawMath(random, term.name) : drawQuantity(random, term)];
}
