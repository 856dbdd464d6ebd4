/** What the engines' readings of one declaration say about our outcome. */
import parseValue from 'postcss-value-parser';
import { differenceBetween } from './meaning.js';
import { isEnginesText, isSameText } from './same-text.js';

/** In the order of the report. */
export const kinds = {
  removed: { fails: true, title: 'We call invalid what an engine accepts' },
  lost: { fails: true, title: 'An engine accepts the input, but not our output' },
  changed: { fails: true, title: 'An engine reads our output differently from the input' },
  widened: { title: 'An engine accepts only our output, and the other accepts the input' },
  revived: { title: 'An engine accepts our output, and none accepts the input' },
  text: { title: 'The engines agree on a text that is not ours' },
  kept: { title: 'We call valid what no engine accepts, though one knows the property' },
  unjudged: { title: 'We give no verdict on what an engine accepts' },
};

/** What a quirk may go by, so that it need not go by the wording. */
function factsOf({ message, code, start, end, suggestion = '' }, value) {
  let within = '';
  parseValue(value).walk(({ type, value: name, sourceIndex, sourceEndIndex }) => {
    if (type === 'function' && sourceIndex < start && start < sourceEndIndex) within = name.toLowerCase();
  });
  const part = value.slice(start, end);
  return { detail: message, code, part, within, suggestion, isWhole: part === value.trim() };
}

/** `answers` has, for each engine, its `readings` of the declaration's `spellings`: the input, and then our outputs. */
export function* findingsOf({ outcome, spellings }, answers) {
  const inputs = answers.map(({ readings }) => readings[0]);
  const isAccepted = inputs.some(Boolean);

  for (const { engine, readings } of answers) {
    const [before, ...outputs] = readings;
    if (before && outcome.status === 'invalid')
      yield { kind: 'removed', engine, ...factsOf(outcome.problem, spellings[0]) };
    for (const [index, after] of outputs.entries()) {
      const detail = before && after ? differenceBetween(before, after) : undefined;
      if (!detail && Boolean(before) === Boolean(after)) continue;
      const kind = detail ? 'changed' : before ? 'lost' : isAccepted ? 'widened' : 'revived';
      const hasWitness = answers.some(
        ({ readings: [input, ...ours] }) => input && ours[index] && !differenceBetween(input, ours[index]),
      );
      yield { kind, engine, output: spellings[index + 1], detail, hasWitness };
      // The shortest form mostly repeats a fault of the canonical one.
      if (kinds[kind].fails) break;
    }
  }

  if (outcome.status === 'valid') {
    const text = inputs[0]?.text;
    const isAgreed = text && inputs.every((input) => input && isSameText(input.text, text));
    if (isAgreed && !isEnginesText(outcome.value, text)) yield { kind: 'text', output: outcome.value, detail: text };
    if (!isAccepted && answers.some(({ knowsProperty }) => knowsProperty)) yield { kind: 'kept' };
  } else if (isAccepted && outcome.status !== 'invalid') {
    yield { kind: 'unjudged', detail: outcome.reason ?? outcome.problem.message };
  }
}
