/** Random sequences of calls on a `CSSStyleDeclaration`, each among properties that affect one another. */
import { drawValue } from './declarations.js';
import { definitions } from './definitions.js';

function leavesOf(name) {
  const { aliasOf, longhands, resetLonghands = [] } = definitions.get(name) ?? {};
  if (aliasOf) return leavesOf(aliasOf);
  return longhands ? [...longhands, ...resetLonghands].flatMap(leavesOf) : [name];
}

/** Two properties affect each other if they set the same longhand, or longhands of one logical group. */
const reachOf = (name) => leavesOf(name).map((leaf) => definitions.get(leaf)?.logicalGroup?.concat(' group') ?? leaf);

/** For each shorthand or alias among `properties`, it and those that it affects. */
export function circlesOf(properties) {
  const reaches = new Map(properties.map((name) => [name, reachOf(name)]));
  return properties
    .filter((name) => leavesOf(name)[0] !== name)
    .map((centre) => ({
      centre,
      members: properties.filter((name) => reaches.get(name).some((leaf) => reaches.get(centre).includes(leaf))),
    }));
}

const generalValues = ['var(--a)', 'var(--a, 1px) 2px', 'inherit', 'initial', 'unset', '', 'no such value 1'];

/** Few values for each property, so that longhands are often equal and fold. */
export const drawValuePool = (random, property) => Array.from({ length: 8 }, () => drawValue(random, property, 0.1));

/** `pools` maps each property to values for it. Gives the `calls`, and the properties that are `watched` after each. */
export function drawSequence(random, { centre, members }, pools) {
  const watched = [...new Set([centre, ...random.shuffled(members).slice(0, 6)])];

  function declaration() {
    if (random.chance(0.05)) return [random.pick(['--a', '--A']), random.pick(['1px', ' a  b ', '{a:b}', ''])];
    const property = random.chance(0.3) ? centre : random.pick(watched);
    const pool = pools.get(property);
    return [property, random.pick(pool.length === 0 || random.chance(0.15) ? generalValues : pool)];
  }
  const cased = (property) => (random.chance(0.05) ? property.toUpperCase() : property);
  const camelCased = (property) => property.replace(/^-(?=webkit)/, '').replace(/-(.)/g, (_, c) => c.toUpperCase());
  const written = ([property, value]) => `${cased(property)}: ${value}${random.chance(0.15) ? ' !important' : ''}`;

  function call() {
    const [property, value] = declaration();
    const kind = random.fraction();
    if (kind < 0.15) return { method: 'removeProperty', args: [cased(property)] };
    if (kind < 0.3) {
      const declarations = Array.from({ length: random.integer(1, 5) }, declaration);
      return { attribute: 'cssText', value: declarations.map(written).join('; ') };
    }
    if (kind < 0.5 && !property.startsWith('--'))
      return { attribute: random.chance(0.7) ? camelCased(property) : property, value };
    const priority = random.chance(0.2) ? random.pick(['important', 'important', 'IMPORTANT', '!important']) : '';
    return { method: 'setProperty', args: [cased(property), value, priority] };
  }

  return { key: centre, watched: [...watched, '--a'], calls: Array.from({ length: 6 }, call) };
}
