import type { Node, Plugin, PluginCreator, Result } from 'postcss';
import { Project } from '../linter/project.js';
import { check } from '../stylesheet/checks/index.js';
import type { Subject } from '../stylesheet/nodes/written-text.js';
import { configure } from '../stylesheet/options.js';
import type { Configuration, Options } from '../stylesheet/options.js';
import { stylesheetOfTree } from '../stylesheet/stylesheet.js';
import type { Stylesheet } from '../stylesheet/stylesheet.js';
import { PLUGIN_NAME, report } from './report.js';
import { RewriteLimit } from './rewrite-limit.js';

/** What one instance of the plugin keeps from one stylesheet to the next. */
interface Instance {
  configuration: Configuration;
  project: Project;
  /** What has been said about the options, which is said only once. */
  complaints: Set<string>;
}

/** Rewrites each valid value as a browser would write it, and reports or removes the invalid ones. */
export const plugin: PluginCreator<Options> = (options = {}) => {
  const configuration = configure(options);
  const instance = { configuration, project: new Project(configuration), complaints: new Set<string>() };
  return { postcssPlugin: PLUGIN_NAME, prepare: (result) => visitorsFor(result, instance) };
};
plugin.postcss = true;

/** Visitors get a proxy, through which every change has the tree walked again. PostCSS has no public way past it. */
const unwrap = <Wrapped extends Node>(node: Wrapped): Wrapped =>
  (node as Wrapped & { proxyOf?: Wrapped }).proxyOf ?? node;

function visitorsFor(result: Result, { configuration, project, complaints }: Instance): Omit<Plugin, 'postcssPlugin'> {
  const limit = result.processor.plugins.length > 1 ? new RewriteLimit() : undefined;
  let opened: Stylesheet | undefined;
  const open = (): Stylesheet => (opened ??= stylesheetOfTree(result.root, result.opts, configuration));
  function respell(visited: Subject): void {
    const node = unwrap(visited);
    const text = open().respelling(node);
    if (text !== undefined && limit?.allows(node) !== false) open().rewrite(node, text);
  }
  return {
    Declaration: respell,
    ...(configuration.atRules && { AtRule: respell, Rule: respell }),
    // By now, other plugins have had their chance to turn a value into a valid one.
    OnceExit(root) {
      const tree = result.root;
      if (configuration.strictness === 'off' || (tree.type === 'document' && unwrap(root) !== tree.nodes.at(-1)))
        return;
      project.refresh();
      const reports = check(open(), project, configuration.strictness === 'error' ? 'error' : 'warning');
      declareDependencies(project, result);
      const complaint = open().targets?.complaint;
      if (complaint && !complaints.has(complaint) && complaints.add(complaint))
        result.warn(complaint, { plugin: PLUGIN_NAME });
      report(reports, result);
    },
  };
}

/** So that a watcher checks the stylesheet again when a token changes. */
function declareDependencies({ dependencies: { files, folders } }: Project, { messages, opts }: Result): void {
  const origin = { plugin: PLUGIN_NAME, parent: opts.from };
  for (const file of files) messages.push({ type: 'dependency', file, ...origin });
  for (const folder of folders) messages.push({ type: 'dir-dependency', ...folder, ...origin });
}
