/** Reads the styles in JavaScript or TypeScript: styled templates and, if they are asked for, style objects. */
import type { File, Node } from '@babel/types';
import type { Range } from '../engine/syntax/component-values.js';
import { templateHost } from '../stylesheet/surroundings/host.js';
import type { Source } from './file/source.js';
import { ObjectReader } from './objects/read.js';
import { mayHoldObjects, sitesIn } from './objects/sites.js';
import { keyOf } from './script/names.js';
import { nodesOf, parseScript, rangeOfNode } from './script/parse.js';
import type { ScriptKind } from './script/parse.js';
import { addTemplate, mayHoldTemplates, styledTemplateOf } from './script/templates.js';

/** Their styles look like CSS, and no browser reads them. */
const otherRenderers = [
  /^(?:@?react-native|expo|native-base|tamagui)(?:$|[-/])|^(?:styled-components|@emotion)\/(?:native|primitives)/,
  /^@(?:react-pdf|react-navigation|expo|tamagui|opentui|nativescript|lynx-js|pixi|maxgraph)\//,
  /^(?:ink|pixi\.js|phaser|zrender|react-blessed|@antv\/g6?)(?:$|\/)/,
];

/** React Native picks these files by their names. */
const nativeFile = /\.(?:native|ios|android)\.\w+$/;

/** A tag of theirs makes a stylesheet that no tool adds prefixes to. */
const plainLibraries = /^(?:lit(?:-element)?(?:$|\/)|@lit\/|@microsoft\/fast-|@polymer\/)/;

/** The modules that a script imports or requires, and the one that a comment names for its JSX. */
function modulesOf({ comments }: File, nodes: Node[]): string[] {
  const modules = (comments ?? []).flatMap(({ value }) => /@jsxImportSource\s+(\S+)/.exec(value)?.[1] ?? []);
  for (const node of nodes) {
    const isRequire = node.type === 'CallExpression' && keyOf(node.callee, false) === 'require';
    const name = node.type === 'ImportDeclaration' ? node.source : isRequire ? node.arguments[0] : undefined;
    if (name?.type === 'StringLiteral') modules.push(name.value);
  }
  return modules;
}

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
  const { path = '' } = source.reading;
  const nodes = nodesOf(script.program);
  const modules = [...modulesOf(script, nodes), ...(path.endsWith('.vue') ? ['vue'] : [])];
  if (nativeFile.test(path) || modules.some((module) => otherRenderers.some((each) => each.test(module)))) return;
  for (const comment of script.comments ?? []) source.comments.push({ ...rangeOfNode(comment), text: comment.value });
  const addsPrefixes = !modules.some((module) => plainLibraries.test(module));
  for (const node of nodes) {
    const template = styledTemplateOf(node);
    if (!template) continue;
    const holdsKeyframes = 'tag' in node && 'name' in node.tag && node.tag.name === 'keyframes';
    addTemplate(source, template, { ...templateHost, holdsKeyframes, addsPrefixes });
  }
  objects?.names.add(nodes);
  objects?.read(sitesIn(nodes, objects.names, modules, source.text));
}
