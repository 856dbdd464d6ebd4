/** Reads the styles in JavaScript or TypeScript. */
import type { File } from '@babel/types';
import { templateHost } from '../../stylesheet/surroundings/host.js';
import type { Source } from '../file/source.js';
import { eachScriptNode, parseScript, rangeOfNode } from './parse.js';
import type { ScriptKind } from './parse.js';
import { addTemplate, mayHoldTemplates, styledTemplateOf } from './templates.js';

/** Their styles look like CSS, and no browser reads them. */
const otherRenderers =
  /^(?:react-native(?:$|[-/])|@react-pdf\/|ink$|(?:styled-components|@emotion)\/(?:native|primitives))/;

const isForOtherRenderer = ({ program }: File): boolean =>
  program.body.some((node) => node.type === 'ImportDeclaration' && otherRenderers.test(node.source.value));

export function readScript(source: Source, kind: ScriptKind): void {
  if (!mayHoldTemplates(source.text)) return;
  const script = parseScript(source.text, 0, kind);
  if ('reason' in script) {
    const message = `This script does not parse, so its styles are not checked: ${script.reason}.`;
    source.unread.push({ code: 'not-checked', message, start: script.offset, end: script.offset + 1 });
    return;
  }
  if (isForOtherRenderer(script)) return;
  for (const comment of script.comments ?? []) source.comments.push({ ...rangeOfNode(comment), text: comment.value });
  eachScriptNode(script.program, (node) => {
    const template = styledTemplateOf(node);
    const holdsKeyframes =
      node.type === 'TaggedTemplateExpression' && 'name' in node.tag && node.tag.name === 'keyframes';
    if (template) addTemplate(source, template, { ...templateHost, holdsKeyframes });
  });
}
