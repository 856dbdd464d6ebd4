import { drawDeclarations } from '../../random/declarations.js';
import { breach, law, outcomeOf, outputOf } from './law.js';

// Further back, the data differs between keywords that no release ever told apart.
const everyRelease = 'since 2019, ie 11';
const drawValid = (random, count) => drawDeclarations(random, count, { mutatedShare: 0 });

const lacking = (declaration, value, targets) => outcomeOf(declaration, value, { targets }).problem?.browsers ?? [];

/** Where every engine of today writes a word that a few releases lacked, though they took the input. */
const exceptions = [
  // Safari 15.4 to 15.6 and Firefox 108 to 113 had the functions before the constants.
  (declaration, text) => /NaN|infinity/.test(text) && !/nan|infinity/i.test(declaration.value),
  // Firefox 121 to 123 had only the style.
  ({ property }, text) => property === 'text-wrap' && text === 'wrap',
];

for (const output of ['canonical', 'shortest']) {
  law(`the ${output} text needs no later release of any browser than its input`, 2000, drawValid, (declaration) => {
    const text = outputOf(declaration, declaration.value, { output });
    if (text === undefined || text === declaration.value) return undefined;
    if (exceptions.some((applies) => applies(declaration, text))) return undefined;
    const before = new Set(lacking(declaration, declaration.value, everyRelease));
    const lost = lacking(declaration, text, everyRelease).find((release) => !before.has(release));
    return lost === undefined || breach(declaration, declaration.value, text, lost);
  });
}
