import { drawDeclarations } from '../../random/declarations.js';
import { drawNoise } from '../../random/noise.js';
import { breach, law, outcomeOf, outputOf } from './law.js';

const drawBadValues = (random, count) => [
  ...drawNoise(random, count * 0.75),
  ...drawDeclarations(random, count * 0.25, { mutatedShare: 1 }),
];

for (const output of ['canonical', 'shortest']) {
  law(`bad input never throws, and its valid ${output} output is stable`, 2000, drawBadValues, (declaration) => {
    const first = outputOf(declaration, declaration.value, { output });
    if (first === undefined) return undefined;
    const again = outcomeOf(declaration, first, { output });
    return again.value === first || breach(declaration, declaration.value, first, again.value ?? again.status);
  });
}

law("a problem's range lies inside the value", 2000, drawBadValues, (declaration) => {
  const { problem } = outcomeOf(declaration, declaration.value);
  if (!problem) return undefined;
  const { start, end } = problem;
  return (
    (start >= 0 && start <= end && end <= declaration.value.length) || breach(declaration, declaration.value, problem)
  );
});
