/** The worker's entry point. It answers every request, since the page sends no other until it has an answer. */
import { layOutRules } from './lay-out.js';
import { lint } from './lint.js';

addEventListener('message', ({ data: { text, options, browserRules } }) => {
  try {
    postMessage({ ...lint(text, options), browserText: layOutRules(browserRules) });
  } catch (error) {
    postMessage({ failure: String(error) });
  }
});
