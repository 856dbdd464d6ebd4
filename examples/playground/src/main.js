/** Connects the page's parts: a change goes to the checker, and its result to the editor, the panes and the list. */
import { Checker } from './checker.js';
import { readInBrowser } from './cssom.js';
import { Editor } from './editor.js';
import { optionsOf, readFields, setUpFields } from './options.js';
import { Pane } from './pane.js';
import { ProblemList } from './problem-list.js';
import sample from './sample.txt?raw';
import { loadSession, saveSession } from './session.js';
import { summaryOf } from './summary.js';

const byId = (id) => document.getElementById(id);
const main = document.querySelector('main');
const form = byId('options');

const session = loadSession();
setUpFields(form, session.fields);
const editor = new Editor(byId('input'), session.text ?? sample, noteChange);
const outputPane = new Pane(byId('output'));
const browserPane = new Pane(byId('browser'));
const list = new ProblemList(byId('problems'), byId('more'), editor);
const checker = new Checker(readRequest, show);

/** A screen reader would read a live region out again if it were given the same text. */
function say(id, text) {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

function noteChange() {
  main.ariaBusy = 'true';
  checker.schedule();
}

function save() {
  const isSaved = saveSession({ text: editor.text, fields: readFields(form) });
  say('input-note', isSaved ? '' : 'A reload will lose it.');
}

function readRequest() {
  const { text } = editor;
  return { text, options: optionsOf(readFields(form)), browserRules: readInBrowser(text) };
}

function show(result) {
  const { diagnostics = [], output = '', outputMarks, browserText = '', targetsError = '' } = result;
  const { verdict, coverage } = summaryOf(result, optionsOf(readFields(form)));
  const hasSyntaxError = diagnostics.some(({ code }) => code === 'syntax-error');
  editor.mark(diagnostics);
  list.show(diagnostics);
  outputPane.show(output, outputMarks);
  browserPane.show(browserText);
  say('verdict', verdict);
  say('coverage', coverage);
  say('output-note', hasSyntaxError ? 'Unchanged: syntax error' : '');
  say('targets-error', targetsError);
  form.elements.targets.ariaInvalid = String(targetsError !== '');
  main.ariaBusy = 'false';
  save();
}

form.addEventListener('input', noteChange);
// Enter in the field for targets would load the page anew, and lose the editor's history.
form.addEventListener('submit', (event) => event.preventDefault());
// A reload may come before the result for the last key press does.
addEventListener('pagehide', save);
checker.schedule(0);
