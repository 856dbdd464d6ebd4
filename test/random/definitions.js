/** The compiled grammar, as the generator reads it. */
import { definitions as serialized } from '#tables';

export const definitions = new Map([...serialized].map(([key, json]) => [key, JSON.parse(json)]));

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
