import { has, join, split } from '../../../canonical/lists.js';
import type { Production } from '../../../canonical/production.js';
import { respelling, rewriting } from '../../../canonical/rule.js';
import type { Rules } from '../../../canonical/rule.js';
import { namedColors } from '../../../model/named-colors.js';
import { bytesOf, rgb } from '../../../model/srgb.js';
import { tidy } from '../../../model/units.js';
import { comma, isQuantity, numeric, wordOf } from '../../../model/value.js';
import type { Keyword, Rgb, Value } from '../../../model/value.js';
import { channelRules } from './channels.js';

function color({ values, context: { settings, source } }: Production): Value[] {
  if (settings.colors === 'cssom' && settings.output !== 'shortest') return values;
  const [value] = values;
  if (!value?.from || values.length > 1) return values;
  const { from } = value;
  if (settings.colors === 'keep') {
    return value.kind === 'keyword' && from.text === value.name
      ? values
      : [{ kind: 'verbatim', text: source.slice(from.start, from.end), from }];
  }
  const resolved = value.kind === 'keyword' ? namedColor(value) : value;
  if (resolved?.kind !== 'rgb') return values;
  // `transparent` is an initial value, so every spelling of it has to look alike for it to be left out.
  const isTransparent = resolved.red + resolved.green + resolved.blue + resolved.alpha === 0;
  return [isTransparent && settings.output === 'shortest' ? { kind: 'keyword', name: 'transparent', from } : resolved];
}

function namedColor({ name, from }: Keyword): Rgb | undefined {
  if (name === 'transparent') return rgb([0, 0, 0], 0, from);
  const bytes = namedColors.get(name);
  return bytes === undefined ? undefined : rgb(bytesOf(bytes), 1, from);
}

/** Of two colours, only the first has a percentage if they add up to 100%, and neither if they are equal. */
function colorMix(values: Value[]): Value[] {
  const items = split(values);
  const method = wordOf(values[0]) === 'in' ? items.splice(0, 1) : [];
  const [[first, firstShare] = [], [second, secondShare] = []] = items;
  const [a, b] = [firstShare, secondShare].map((share) =>
    share ? (share.kind === 'numeric' ? share.value : NaN) : undefined,
  );
  const share = a ?? tidy(100 - (b ?? 50));
  if (!first || !second || items.length > 2 || Number.isNaN(share) || (b !== undefined && tidy(share + b) !== 100))
    return values;
  const percentage = firstShare ?? numeric(share, '%');
  return join([...method, isQuantity(percentage, 50, '%') ? [first] : [first, percentage], [second]], comma);
}

export const colorRules: Rules = {
  ...channelRules,
  '<color>': color,
  'color-mix()': rewriting(colorMix),
  '<xyz-space>': respelling(new Map([['xyz', 'xyz-d65']])),
  '<hue-interpolation-method>': rewriting((values) => (has(values, 'shorter') ? [] : values)),
};
