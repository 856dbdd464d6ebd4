import postcss from 'postcss';
import { readInBrowser } from './cssom.js';
import { canRepair, repair, select } from './editing.js';
import { highlight, problemItem } from './elements.js';
import { pluginFrom } from './options.js';
import sample from './sample.txt?raw';

const ids = ['options', 'option-error', 'input', 'output', 'browser', 'count', 'problems'];
const [form, optionError, input, output, browser, count, list] = ids.map((id) => document.getElementById(id));

/** Half-typed CSS does not parse. That is one more problem to list. */
function runPlugin(plugin, css) {
  try {
    const result = postcss([plugin]).process(css, { from: undefined, map: false });
    return { root: result.root, problems: result.warnings() };
  } catch (error) {
    if (error.name !== 'CssSyntaxError') throw error;
    return { root: postcss.root(), problems: [{ ...error, text: error.reason }] };
  }
}

const itemOf = (problem) =>
  problemItem(problem, {
    select: () => select(input, problem),
    repair: canRepair(input, problem) ? () => repair(input, problem) : undefined,
  });

function update() {
  const { plugin, error } = pluginFrom(form);
  optionError.textContent = error ?? '';
  form.elements.targets.ariaInvalid = String(error !== undefined);
  const { root, problems } = runPlugin(plugin, input.value);
  output.replaceChildren(highlight(root, new Set(problems.map(({ node }) => node))));
  browser.replaceChildren(highlight(readInBrowser(input.value)));
  const found = problems.length === 1 ? '1 problem' : `${problems.length || 'No'} problems`;
  count.textContent = error ? `${found}, with targets not checked` : found;
  list.replaceChildren(...problems.map(itemOf));
}

input.value = sample;
document.addEventListener('input', update);
// Enter in the query field would load the page anew, and lose the CSS.
form.addEventListener('submit', (event) => event.preventDefault());
update();
