import { drawDeclarations } from '../../random/declarations.js';
import { breach, law, outcomeOf } from './law.js';

const drawMistakes = (random, count) => drawDeclarations(random, count, { mutatedShare: 1 });

law('every suggestion, put in place, gives a valid value', 4000, drawMistakes, (declaration) => {
  const { value } = declaration;
  const { suggestion, start, end } = outcomeOf(declaration, value).problem ?? {};
  if (suggestion === undefined) return undefined;
  const mended = value.slice(0, start) + suggestion + value.slice(end);
  const { status, reason } = outcomeOf(declaration, mended);
  return status === 'valid' || reason === 'substitution' || breach(declaration, value, mended);
});

const notation = /<'?[a-z][\w-]*(?:\(\))?'?[ >]|\|\||&&|\{\d(?:,\d?)?\}| \| |∞/;

law('a message is short, and has no grammar notation', 4000, drawMistakes, (declaration) => {
  const { problem } = outcomeOf(declaration, declaration.value);
  if (!problem) return undefined;
  const explanation = problem.message.replace(/^\w+ "[\w-]+: .*?"\. /s, '');
  // A message may quote a value that holds notation itself, as the `syntax` of `@property` does.
  const isPlain = !notation.test(explanation) || notation.test(declaration.value);
  return (explanation.length <= 200 && isPlain) || breach(declaration, problem.message);
});
