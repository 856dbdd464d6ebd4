import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { sandbox } from '../cli/sandbox.js';

/** `warnings` fills with the first line of each of ours. */
export function project(t, vite, files, pluginsAt) {
  const box = sandbox(t, files);
  const root = box.path('.');
  const warnings = [];
  const warn = (message) => {
    const text = /\[postcss\] (.*)/.exec(stripVTControlCharacters(message))?.[1];
    if (text) warnings.push(text.replace(`${relative('.', root)}/`, ''));
  };
  const config = {
    root,
    configFile: false,
    customLogger: { ...vite.createLogger('silent'), warn },
    logLevel: 'silent',
    css: { postcss: { plugins: pluginsAt(root) } },
    build: { write: false, assetsInlineLimit: 0 },
  };
  return { root, config, warnings, write: box.write };
}

/** Lets a project import the packages of this folder. */
export const linkPackages = (root) =>
  symlinkSync(join(import.meta.dirname, 'node_modules'), join(root, 'node_modules'), 'junction');

export const importing = (...names) =>
  `<script type="module">${names.map((name, at) => `import * as m${at} from "./${name}"; console.log(m${at});`).join('')}</script>`;

export const placesOf = (warnings) => warnings.map((text) => text.split(/: (?:Invalid|Unknown|Doubtful)/)[0]).sort();

export async function builtCss(vite, config) {
  const { output } = await vite.build(config);
  return String(output.find(({ fileName }) => fileName.endsWith('.css')).source);
}
