import { drawDeclarations } from '../../random/declarations.js';
import { drawParts } from '../../random/draw.js';
import { joinTokens, tokensOf } from '../../random/spelling.js';
import { breach, law, outputOf } from './law.js';
import postcss from 'postcss';
import canonicalValues from 'postcss-canonical-values';

const processor = postcss([canonicalValues({ variables: true })]);
const depthOf = (token) => Number(/[([]$/.test(token)) - Number(/^[)\]]$/.test(token));

/** Puts a variable in place of some tokens, or none, in which every bracket is closed. */
function withVariable(tokens, random) {
  const start = random.integer(0, tokens.length);
  const ends = [start];
  for (let end = start, depth = 0; end < tokens.length && (depth += depthOf(tokens[end])) >= 0; end++)
    if (depth === 0) ends.push(end + 1);
  return tokens.toSpliced(start, random.pick(ends) - start, 'var(--a)');
}

law(
  'a valid value is never reported once parts of it are open variables',
  6000,
  drawDeclarations,
  (subject, random) => {
    const tokens = tokensOf(drawParts(random, subject.key), random, { order: 'any' });
    const valid = joinTokens(tokens, random, {});
    if (subject.atRule || /url\(/i.test(valid) || outputOf(subject, valid) === undefined) return undefined;
    const once = withVariable(tokens, random);
    const value = (random.chance(0.5) ? once : withVariable(once, random)).join(' ');
    const root = postcss.root().append(postcss.rule({ selector: 'a' }).append({ prop: subject.property, value }));
    return processor.process(root, { from: undefined }).warnings().length === 0 || breach(subject, valid, value);
  },
);
