/** The form of options. Its menus and the field for targets are in `index.html`. */
import { element } from './elements.js';

/** Each boolean option gets a checkbox. `checked` is its state on a first visit. */
const switches = [
  { name: 'variables', checked: true, title: 'Check through var(), with the definitions in your CSS' },
  { name: 'atRules', checked: true, title: 'Check conditions, keyframes, and the rules that browsers ignore' },
];

const stateOf = (field) => (field.type === 'checkbox' ? 'checked' : 'value');

/** Adds the checkboxes, and sets the fields to what `readFields()` gave on an earlier visit. */
export function setUpFields(form, saved = {}) {
  for (const { name, checked, title } of switches) {
    const checkbox = element('input', { type: 'checkbox', role: 'switch', name, defaultChecked: checked });
    form.append(element('label', { title }, name, checkbox));
  }
  for (const field of form.elements) {
    const state = saved[field.name];
    // A later build of the page may have dropped a choice from a menu.
    const isOffered = !field.options || [...field.options].some(({ value }) => value === state);
    if (state !== undefined && isOffered) field[stateOf(field)] = state;
  }
}

export const readFields = (form) =>
  Object.fromEntries([...form.elements].map((field) => [field.name, field[stateOf(field)]]));

/** The linter's options for what `readFields()` gave. */
export const optionsOf = ({ precision, targets, ...rest }) => ({
  ...rest,
  precision: precision === '' ? undefined : Number(precision),
  targets: targets.trim() || undefined,
});
