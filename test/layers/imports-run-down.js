/** An ESLint rule: imports run down the layers, and never in a circle of files or folders. */
import { relative, sep } from 'node:path';
import { circleThrough, importsOf } from './import-graph.js';

const stages = ['syntax', 'model', 'match', 'print', 'canonical', 'rules', 'diagnose', 'support'];

/** From the bottom up. A file is in the first layer that its path starts with. */
const layers = [
  'grammar/',
  'src/platform/',
  ...stages.map((stage) => `src/engine/${stage}/`),
  'src/engine/',
  'src/stylesheet/',
  'src/source/',
  'src/linter/',
  'src/',
];

const layerOf = (path) => layers.findIndex((layer) => path.startsWith(layer));

export default {
  meta: { type: 'problem', schema: [] },
  create({ filename, cwd, sourceCode, report }) {
    const pathOf = (file) => relative(cwd, file).replaceAll(sep, '/');
    const own = pathOf(filename);

    function complaintAbout({ file, name }) {
      if (!file)
        return own.startsWith('src/engine/') && /^(node:|postcss$)/.test(name) && `The engine may not know ${name}.`;
      const layer = layerOf(pathOf(file));
      if (layer > layerOf(own)) return `${layers[layer]} is above ${layers[layerOf(own)]}, and imports run down.`;
      const circle = layer === layerOf(own) && circleThrough(filename, file);
      return circle && `This import closes a circle: ${circle.map(pathOf).join(' > ')}.`;
    }

    return {
      Program() {
        for (const imported of importsOf(filename, sourceCode.text)) {
          const message = complaintAbout(imported);
          if (message) report({ loc: sourceCode.getLocFromIndex(imported.offset), message });
        }
      },
    };
  },
};
