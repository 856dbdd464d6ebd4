/** The compiled grammar, as the generator reads it. */
import { definitions as serialized, keys } from '#tables';

export const definitions = new Map(keys.map((key, index) => [key, JSON.parse(serialized[index])]));

/** `<'property'>` stands for one item of a property that is a comma-separated list. */
export function referredTerm(key) {
  const { term } = definitions.get(key);
  return !key.startsWith('<') && term.kind === 'repeat' && term.commas ? term.term : term;
}

/** Every unprefixed property and descriptor, as `{ key, property, atRule }`. */
export const subjects = [...definitions]
  .filter(([key, { term }]) => term && !/^[<-]/.test(key))
  .map(([key]) => {
    const [, atRule, property] = /^(?:@(\S+) )?(.*)$/.exec(key);
    return { key, property, atRule };
  });
