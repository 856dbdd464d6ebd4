import postcss, { CssSyntaxError } from 'postcss';
import { drawDeclarations } from '../../random/declarations.js';
import { drawNoise } from '../../random/noise.js';
import { breach, law, outputOf } from './law.js';

/** Half of the cases have a string, a URL or an escape, as only those can hold text that could get out. */
function drawCases(random, count) {
  const withText = (declarations) => declarations.filter(({ value }) => /["'\\]|url\(/i.test(value));
  return [...drawDeclarations(random, count / 2), ...withText(drawNoise(random, count * 2))];
}

function isOneDeclaration(value) {
  try {
    const { nodes } = postcss.parse(`a{before:0;subject:${value};after:0}`);
    const names = nodes[0].nodes.map(({ prop, important }) => (important ? '!' : prop));
    return nodes.length === 1 && names.join() === 'before,subject,after';
  } catch (error) {
    if (error instanceof CssSyntaxError) return false;
    throw error;
  }
}

const traits = {
  'stays one declaration': isOneDeclaration,
  'closes no style element': (value) => !/<\/style/i.test(value),
  'stays ASCII': (value) => /^\p{ASCII}*$/u.test(value) && !value.includes('\0'),
};

for (const [title, holdsFor] of Object.entries(traits)) {
  law(`a rewritten value ${title}`, 1000, drawCases, (declaration) => {
    const { value } = declaration;
    const outputs = ['canonical', 'shortest'].map((output) => outputOf(declaration, value, { output }));
    if (outputs.includes(undefined) || !holdsFor(value)) return undefined;
    return outputs.every(holdsFor) || breach(declaration, value, ...outputs);
  });
}
