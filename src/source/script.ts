/** Reads the styles in JavaScript or TypeScript: styled templates and, if they are asked for, style objects. */
import type { File } from '@babel/types';
import type { Range } from '../engine/syntax/component-values.js';
import { templateHost } from '../stylesheet/surroundings/host.js';
import type { Source } from './file/source.js';
import { ObjectReader } from './objects/read.js';
import { mayHoldObjects, sitesIn } from './objects/sites.js';
import { nodesOf, parseScript, rangeOfNode } from './script/parse.js';
import type { ScriptKind } from './script/parse.js';
import { addTemplate, mayHoldTemplates, styledTemplateOf } from './script/templates.js';

/** Their styles look like CSS, and no browser reads them. */
const otherRenderers =
  /^(?:react-native(?:$|[-/])|(?:styled-components|@emotion)\/(?:native|primitives)|@(?:react-pdf|opentui|nativescript|lynx-js|pixi)\/|(?:ink|pixi\.js|phaser|zrender|react-blessed)(?:$|\/))/;

/** A tag of theirs makes a stylesheet that no tool adds prefixes to. */
const plainLibraries = /^(?:lit(?:-element)?(?:$|\/)|@lit\/|@microsoft\/fast-|@polymer\/)/;

const importsFrom = ({ program }: File, modules: RegExp): boolean =>
  program.body.some((node) => node.type === 'ImportDeclaration' && modules.test(node.source.value));

export const mayHoldScriptStyles = (text: string, withObjects: boolean): boolean =>
  mayHoldTemplates(text) || (withObjects && mayHoldObjects(text));

export function readScript(source: Source, kind: ScriptKind): void {
  const { text, reading } = source;
  if (!mayHoldScriptStyles(text, reading.objects === true)) return;
  const script = parseOrReport(source, { start: 0, end: text.length }, kind);
  if (script) readParsedScript(source, script, reading.objects ? new ObjectReader(source) : undefined);
}

export function parseOrReport(source: Source, { start, end }: Range, kind: ScriptKind): File | undefined {
  const script = parseScript(source.text.slice(start, end), start, kind);
  if (!('reason' in script)) return script;
  const message = `This script does not parse, so its styles are not checked: ${script.reason}.`;
  source.unread.push({ code: 'not-checked', message, start: script.offset, end: script.offset + 1 });
  return undefined;
}

export function readParsedScript(source: Source, script: File, objects: ObjectReader | undefined): void {
  if (importsFrom(script, otherRenderers)) return;
  for (const comment of script.comments ?? []) source.comments.push({ ...rangeOfNode(comment), text: comment.value });
  const addsPrefixes = !importsFrom(script, plainLibraries);
  const nodes = nodesOf(script.program);
  for (const node of nodes) {
    const template = styledTemplateOf(node);
    if (!template) continue;
    const holdsKeyframes = 'tag' in node && 'name' in node.tag && node.tag.name === 'keyframes';
    addTemplate(source, template, { ...templateHost, holdsKeyframes, addsPrefixes });
  }
  objects?.names.add(nodes);
  objects?.read(sitesIn(nodes, objects.names, source.text));
}
