/** Compares our `CSSStyleDeclaration` with the engines' after each call of random sequences. */
import { canonicalize } from 'postcss-canonical-values';
import { CSSStyleDeclaration } from 'postcss-canonical-values/style';
import { circlesOf, drawSequence, drawValuePool } from '../random/calls.js';
import { definitions } from '../random/definitions.js';
import { Random } from '../random/random.js';
import { playSequences, readDeclarations, supportsProperties } from './in-page.js';
import { printExamples, share } from './report.js';
import { isSameText } from './same-text.js';

/** The least share of calls after which all that the engines agree on must be ours too. */
const floor = 0.985;

const askAll = (engines, mapAll, items) => Promise.all(engines.map((engine) => engine.map(mapAll, items)));

async function sharedProperties(engines) {
  const properties = [...definitions].filter(([key, { term }]) => term && !/^[<@]/.test(key)).map(([key]) => key);
  const answers = await askAll(engines, supportsProperties, properties);
  return properties.filter((_, index) => answers.every((supported) => supported[index]));
}

/** We take values that only a draft has, on purpose. Such values would hide what the calls do, so they are left out. */
async function drawPools(engines, random, properties) {
  const drawn = properties.flatMap((property) =>
    drawValuePool(random, property).map((value) => ({ property, spellings: [value] })),
  );
  const answers = await askAll(engines, readDeclarations, drawn);
  const pools = new Map(properties.map((property) => [property, []]));
  for (const [index, { property, spellings }] of drawn.entries()) {
    const { status } = canonicalize(definitions.get(property).aliasOf ?? property, spellings[0]);
    const isUndisputed = status === 'invalid' || answers.every((readings) => readings[index][0]);
    if (isUndisputed) pools.get(property).push(spellings[0]);
  }
  return pools;
}

const describe = ({ method, args, attribute, value }) =>
  method ? `${method}(${JSON.stringify(args).slice(1, -1)})` : `${attribute} = ${JSON.stringify(value)}`;

/** Gives how many calls were compared. After a first difference the states differ, so the sequence ends there. */
function compareSequence({ key, calls }, ours, [first, ...others]) {
  for (const [step, observed] of ours.entries()) {
    const isAgreed = (name) => others.every((steps) => isSameText(steps[step][name], first[step][name]));
    const name = Object.keys(observed).find((name) => isAgreed(name) && !isSameText(observed[name], first[step][name]));
    if (!name) continue;
    const start = Math.max(
      0,
      calls.slice(0, step + 1).findLastIndex(({ attribute }) => attribute === 'cssText'),
    );
    const value = calls
      .slice(start, step + 1)
      .map(describe)
      .join('; ');
    return {
      compared: step + 1,
      finding: { key, value, detail: `${name} is "${first[step][name]}", not "${observed[name]}"` },
    };
  }
  return { compared: calls.length };
}

/** Prints the report, and resolves to whether the comparison passed. */
export async function compareStyles(engines, { seed, count, only, show, list }) {
  const random = new Random(seed);
  const circles = circlesOf(await sharedProperties(engines)).filter(({ centre }) => only.test(centre));
  if (circles.length === 0) {
    console.log('CSSStyleDeclaration: not compared, as --only matches no shorthand or alias');
    return true;
  }
  const pools = await drawPools(engines, random, [...new Set(circles.flatMap(({ members }) => members))]);
  const drawCircle = () => random.weighted(circles, ({ members }) => Math.min(members.length - 1, 4) ** 2 + 1);
  const sequences = Array.from({ length: Math.ceil(count / 20) }, () => drawSequence(random, drawCircle(), pools));
  const theirs = await askAll(engines, playSequences, sequences);
  const results = playSequences(sequences, () => new CSSStyleDeclaration()).map((ours, index) =>
    compareSequence(
      sequences[index],
      ours,
      theirs.map((played) => played[index]),
    ),
  );

  const compared = results.reduce((sum, result) => sum + result.compared, 0);
  const findings = results.flatMap(({ finding }) => finding ?? []);
  const agreed = compared - findings.length;
  const passes = agreed >= floor * compared;
  console.log(`CSSStyleDeclaration: ${sequences.length} sequences from seed ${seed}`);
  console.log(
    `${passes ? 'ok  ' : 'FAIL'} style: where the engines agree, we do after ${share(agreed, compared)} calls. The floor is ${floor * 100}%.`,
  );
  if (list.length > 0 ? list.includes('style') : !passes) printExamples(findings, show);
  return passes;
}
