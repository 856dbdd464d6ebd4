/** `canonicalize()` against css-tree's `matchProperty()`. Both start from text, and neither caches results. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runProbe } from '../probe.js';
import { figure, printTable, ratio, withVersion } from '../report.js';
import { interleavedMedians } from '../statistics.js';

/** Leaves out what either side answers without matching: custom properties, `var()`, unknown properties, hacks. */
async function distinctDeclarations(stylesheets) {
  // The peers may not be installed yet when this module loads.
  const { parse } = await import('postcss');
  const { lexer } = await import('css-tree');
  const { canonicalize } = await import('../../../dist/index.js');

  const distinct = new Map();
  for (const { path } of stylesheets) {
    parse(readFileSync(path, 'utf8'), { map: false }).walkDecls(({ prop, value, parent }) => {
      if (parent.type === 'rule') distinct.set(`${prop}:${value}`, [prop, value]);
    });
  }
  return [...distinct.values()].filter(
    ([property, value]) =>
      !property.startsWith('--') &&
      !/var\(/i.test(value) &&
      !lexer.checkPropertyName(property) &&
      ['valid', 'invalid'].includes(canonicalize(property, value).status),
  );
}

export async function throughput({ stylesheets, rounds, folder }) {
  const declarations = await distinctDeclarations(stylesheets);
  const file = join(folder, 'declarations.json');
  writeFileSync(file, JSON.stringify(declarations));

  const [ours, cssTree] = interleavedMedians(['ours', 'css-tree'], rounds, (engine) =>
    runProbe('throughput', [engine, file]),
  );
  const perSecond = (ms) => figure((declarations.length / ms) * 1000);
  const row = (label, { accepted, firstMs, warmMs }) => [
    label,
    figure(accepted),
    perSecond(firstMs),
    ratio(cssTree.firstMs, firstMs),
    perSecond(warmMs),
    ratio(cssTree.warmMs, warmMs),
  ];
  printTable(`Values a second, over ${figure(declarations.length)} distinct declarations`, [
    ['', 'found valid', 'first pass', 'ratio', 'warm', 'ratio'],
    row(withVersion('css-tree'), cssTree),
    row('ours', ours),
  ]);
}
