/** Compares our verdict and text for random values with the engines'. */
import { canonicalize } from 'postcss-canonical-values';
import { drawDeclarations } from '../random/declarations.js';
import { subjects } from '../random/definitions.js';
import { Random } from '../random/random.js';
import { drawSensitiveDeclarations } from '../random/sensitive.js';
import { findingsOf, kinds } from './findings.js';
import { readDeclarations, supportsProperties } from './in-page.js';
import { findQuirk, quirks } from './quirks.js';
import { printExamples, share } from './report.js';
import { isEnginesText } from './same-text.js';

function withOutcome(declaration) {
  const { property, value, atRule } = declaration;
  const outcome = canonicalize(property, value, { atRule });
  const shortest = canonicalize(property, value, { atRule, output: 'shortest' });
  const outputs = [outcome, shortest].filter(({ status }) => status === 'valid').map((valid) => valid.value);
  return { ...declaration, outcome, spellings: [...new Set([value, ...outputs])] };
}

async function knownProperties(engine) {
  const properties = subjects.filter(({ atRule }) => !atRule).map(({ key }) => key);
  const supported = await engine.map(supportsProperties, properties);
  return new Set(properties.filter((_, index) => supported[index]));
}

function readAll(engine, questions) {
  return engine.map(readDeclarations, questions, ({ property, spellings }) => {
    console.log(`note crash: ${engine.name} crashes on ${property}, as one of ${JSON.stringify(spellings)}`);
    return spellings.map(() => null);
  });
}

function printAgreement({ name, version }, declarations, readings, known) {
  const judged = declarations
    .map(({ key, outcome }, index) => ({ key, outcome, reading: readings[index][0] }))
    .filter(({ key, outcome }) => known.has(key) && ['valid', 'invalid'].includes(outcome.status));
  const verdicts = judged.filter(({ outcome, reading }) => (outcome.status === 'valid') === Boolean(reading));
  const written = verdicts.filter(({ reading }) => reading?.text);
  const texts = written.filter(({ outcome, reading }) => isEnginesText(outcome.value, reading.text));
  console.log(
    `${name} ${version}: same verdict on ${share(verdicts.length, judged.length)}, same text on ${share(texts.length, written.length)}`,
  );
}

function printFindings(findings, { show, list }) {
  for (const [kind, { fails, title }] of Object.entries(kinds)) {
    const own = findings.filter((finding) => finding.kind === kind);
    const count = new Set(own.map(({ key, value }) => `${key}:${value}`)).size;
    console.log(`${fails ? (count ? 'FAIL' : 'ok  ') : 'note'} ${kind}: ${count}. ${title}.`);
    if (list.length > 0 ? list.includes(kind) : fails) printExamples(own, show);
  }
}

/** Prints the report, and resolves to whether the comparison passed. */
export async function compareValues(engines, options) {
  const { seed, count, only } = options;
  const known = await Promise.all(engines.map(knownProperties));
  const isShipped = ({ key, atRule }) => atRule || known.some((keys) => keys.has(key));
  const weightOf = (subject) => (!only.test(subject.key) ? 0 : isShipped(subject) ? 4 : 0.1);
  const random = new Random(seed);
  const declarations = [
    ...drawDeclarations(random, count, { weightOf }),
    ...drawSensitiveDeclarations(random, Math.ceil(count / 10)).filter(({ key }) => only.test(key)),
  ].map(withOutcome);
  const questions = declarations.map(({ property, atRule, spellings }) => ({ property, atRule, spellings }));
  const readings = await Promise.all(engines.map((engine) => readAll(engine, questions)));

  console.log(`Values: ${declarations.length} from seed ${seed}`);
  for (const [index, engine] of engines.entries()) {
    // No API says which descriptors an engine knows, but it knows those of which it accepted a value.
    for (const [at, { key }] of declarations.entries()) if (readings[index][at][0]) known[index].add(key);
    printAgreement(engine, declarations, readings[index], known[index]);
  }

  const findings = declarations.flatMap((declaration, at) => {
    const { key, value } = declaration;
    const answers = engines.map(({ name }, index) => ({
      engine: name,
      readings: readings[index][at],
      knowsProperty: known[index].has(key),
    }));
    return [...findingsOf(declaration, answers)].map((finding) => ({ ...finding, key, value }));
  });
  const unexcused = findings.filter((finding) => !findQuirk(finding));
  printFindings(unexcused, options);
  for (const quirk of quirks) {
    const excused = findings.filter((finding) => findQuirk(finding) === quirk);
    if (excused.length > 0)
      console.log(`note quirk: ${excused.length}. ${quirk.engines.join(' and ')} ${quirk.reason}`);
    if (options.list.includes('quirk')) printExamples(excused, options.show);
  }
  return !unexcused.some(({ kind }) => kinds[kind].fails);
}
