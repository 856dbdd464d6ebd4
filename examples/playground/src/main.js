import postcss from 'postcss';
import canonicalValues from 'postcss-canonical-values';
import { readInBrowser } from './cssom.js';
import { highlight, problemItem } from './elements.js';
import sample from './sample.txt?raw';

const [form, input, output, browser, count, list] = ['options', 'input', 'output', 'browser', 'count', 'problems'].map(
  (id) => document.getElementById(id),
);

function readOptions() {
  const { precision, ...choices } = Object.fromEntries(new FormData(form));
  return { ...choices, precision: precision === '' ? undefined : Number(precision) };
}

/** Half-typed CSS does not parse. That is one more problem to list. */
function runPlugin(css) {
  try {
    const result = postcss([canonicalValues(readOptions())]).process(css, { from: undefined, map: false });
    return { root: result.root, problems: result.warnings() };
  } catch (error) {
    if (error.name !== 'CssSyntaxError') throw error;
    return { root: postcss.root(), problems: [{ ...error, text: error.reason }] };
  }
}

function select({ line, column, endLine = line, endColumn = column + 1 }) {
  const lines = input.value.split('\n');
  const offsetOf = (row, place) => lines.slice(0, row - 1).reduce((sum, text) => sum + text.length + 1, place - 1);
  input.focus();
  input.setSelectionRange(offsetOf(line, column), offsetOf(endLine, endColumn));
}

function update() {
  const { root, problems } = runPlugin(input.value);
  output.replaceChildren(highlight(root, new Set(problems.map(({ node }) => node))));
  browser.replaceChildren(highlight(readInBrowser(input.value)));
  count.textContent = problems.length === 1 ? '1 problem' : `${problems.length || 'No'} problems`;
  list.replaceChildren(...problems.map((problem) => problemItem(problem, () => select(problem))));
}

input.value = sample;
document.addEventListener('input', update);
update();
