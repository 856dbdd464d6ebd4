/** Checks what `diffStylesheets()` knows of each property of an engine: which others it resets, and its initial value. */
import { CSSStyleDeclaration } from 'postcss-canonical-values/style';
import { diffStylesheets } from 'postcss-canonical-values/diff';
import { definitions } from '../random/definitions.js';
import { printExamples } from './report.js';

/** Runs in the page. It gives each property of the engine with the longhands that it sets. */
function listProperties() {
  const { style } = document.createElement('p');
  const names = [];
  for (const key in style)
    names.push(
      key.replace(/^(?:webkit|moz)(?=[A-Z])/, '-$&').replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
    );
  const properties = [...new Set(names)].filter((name) => CSS.supports(name, 'inherit'));
  const longhandsOf = (name) => {
    style.cssText = `${name}: inherit`;
    // Chromium does not take `all` apart.
    if (name === 'all' && style.length === 1)
      return properties.filter((other) => other !== 'all' && style.getPropertyValue(other) === 'inherit');
    return [...style];
  };
  return [properties.map((name) => [name, longhandsOf(name)])];
}

/** Runs in the page. For each declaration, it gives a computed value that `initial` does not give, or null. */
function departuresFromInitial(declarations) {
  const element = document.body.appendChild(document.createElement('p'));
  const computed = (property, value) => {
    element.style.cssText = `display: none; ${property}: ${value}`;
    return getComputedStyle(element).getPropertyValue(property);
  };
  const departures = declarations.map(([property, value]) => {
    const [own, initial] = [computed(property, value), computed(property, 'initial')];
    return CSS.supports(property, value) && own !== initial ? `${own}, not ${initial}` : null;
  });
  element.remove();
  return departures;
}

const areEqual = (before, after) => diffStylesheets(`p{${before}}`, `p{${after}}`).length === 0;

/** What we would wrongly call equal, given the longhands that two properties have in an engine. */
function* wrongPairs([first, own], [second, others]) {
  const [a, b] = [`${first}:inherit`, `${second}:unset`];
  const shared = own.filter((longhand) => others.includes(longhand)).length;
  if (shared > 0 && areEqual(`${a};${b}`, `${b};${a}`)) yield [`${a};${b}`, `${b};${a}`];
  if (shared < own.length && areEqual(`${a};${b}`, b)) yield [`${a};${b}`, b];
}

const oursOf = (property) => {
  const style = new CSSStyleDeclaration();
  style.setProperty(property, 'inherit');
  return [...style];
};

/** Prints the report, and resolves to whether the comparison passed. */
export async function compareRelatives(engines, { show }) {
  const findings = [];
  const counts = { pairs: 0, initials: 0 };
  const initials = [...definitions]
    .map(([property, { initial }]) => [property, initial])
    .filter(
      ([property, value]) =>
        value && !/^[@<]/.test(property) && areEqual(`${property}:initial`, `${property}:${value}`),
    );
  for (const engine of engines) {
    const [properties] = await engine.map(listProperties, [null]);
    const byLonghand = new Map();
    for (const property of properties)
      for (const longhand of new Set([...property[1], ...oursOf(property[0])]))
        byLonghand.set(longhand, [...(byLonghand.get(longhand) ?? []), property]);
    for (const property of properties) {
      const kin = new Set([...byLonghand.values()].filter((group) => group.includes(property)).flat());
      kin.delete(property);
      counts.pairs += kin.size;
      for (const [value, output] of [...kin].flatMap((other) => [...wrongPairs(property, other)]))
        findings.push({ key: property[0], engine: engine.name, value, output });
    }
    counts.initials += initials.length;
    (await engine.map(departuresFromInitial, initials)).forEach((detail, index) => {
      const [key, value] = initials[index];
      if (detail) findings.push({ key, engine: engine.name, value, output: 'initial', detail });
    });
  }
  const isTelling = counts.pairs > 0 && counts.initials > 0;
  console.log(
    `${isTelling ? 'ok  ' : 'FAIL'} reach: ${counts.pairs} pairs of related properties, and ${counts.initials} initial values`,
  );
  console.log(
    `${findings.length ? 'FAIL' : 'ok  '} relatives: ${findings.length}. We call two blocks equal that an engine tells apart.`,
  );
  printExamples(findings, show);
  return isTelling && findings.length === 0;
}
