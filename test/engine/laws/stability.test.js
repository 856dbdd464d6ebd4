import { drawDeclarations } from '../../random/declarations.js';
import { breach, law, outcomeOf, outputOf } from './law.js';

const optionSets = [
  {},
  { output: 'shortest' },
  { precision: 6 },
  { colors: 'rgb', lengths: 'px' },
  { colors: 'keep', lengths: 'keep', math: 'keep' },
];

for (const options of optionSets) {
  law(`output is valid and stable with ${JSON.stringify(options)}`, 1000, drawDeclarations, (declaration) => {
    const output = outputOf(declaration, declaration.value, options);
    if (output === undefined) return undefined;
    const again = outcomeOf(declaration, output, options);
    return again.value === output || breach(declaration, declaration.value, output, again.value ?? again.status);
  });
}

law('the form of the output does not change the verdict', 1000, drawDeclarations, (declaration) => {
  const { value } = declaration;
  const statuses = [...optionSets, { output: 'source' }].map(
    (options) => outcomeOf(declaration, value, options).status,
  );
  return new Set(statuses).size === 1 || breach(declaration, value, statuses);
});
