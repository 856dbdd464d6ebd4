import type { Helpers, Node, Plugin, PluginCreator, Result } from 'postcss';
import { Project } from '../linter/project.js';
import { check } from '../stylesheet/checks/index.js';
import { unusedDisables } from '../stylesheet/checks/unused-disables.js';
import type { Subject } from '../stylesheet/nodes/written-text.js';
import { configure } from '../stylesheet/options.js';
import type { Configuration, Options } from '../stylesheet/options.js';
import { stylesheetOfTree } from '../stylesheet/stylesheet.js';
import type { Stylesheet } from '../stylesheet/stylesheet.js';
import { components } from './neighbours/components.js';
import { lightningCss } from './neighbours/lightning-css.js';
import type { Neighbour, PlacedReport } from './neighbours/neighbour.js';
import { SharedFiles } from './neighbours/shared-files.js';
import { tailwind } from './neighbours/tailwind.js';
import { PLUGIN_NAME, report, reportComments } from './report.js';
import { RewriteLimit } from './rewrite-limit.js';

/** What one instance of the plugin keeps from one stylesheet to the next. */
interface Instance {
  configuration: Configuration;
  project: Project;
  /** What has been said about the options, which is said only once. */
  complaints: Set<string>;
  sharedFiles: SharedFiles;
}

/** Rewrites each valid value as a browser would write it, and reports or removes the invalid ones. */
export const plugin: PluginCreator<Options> = (options = {}) => {
  const configuration = configure(options);
  const instance = {
    configuration,
    project: new Project(configuration),
    complaints: new Set<string>(),
    sharedFiles: new SharedFiles(),
  };
  return { postcssPlugin: PLUGIN_NAME, prepare: (result) => visitorsFor(result, instance) };
};
plugin.postcss = true;

/** Visitors get a proxy, through which every change has the tree walked again. PostCSS has no public way past it. */
const unwrap = <Wrapped extends Node>(node: Wrapped): Wrapped =>
  (node as Wrapped & { proxyOf?: Wrapped }).proxyOf ?? node;

interface Run {
  stylesheet: Stylesheet;
  /** The other tools of this build that bear on it, in the order in which they revise its reports. */
  neighbours: Neighbour[];
}

function startRun({ result, parse }: Helpers, { configuration, sharedFiles }: Instance): Run {
  const stylesheet = stylesheetOfTree(result.root, result.opts, configuration);
  const neighbours = [
    lightningCss(result),
    tailwind(result, stylesheet, parse),
    components(result, stylesheet),
    sharedFiles.neighbourOf(result),
  ].filter((neighbour) => neighbour !== undefined);
  if (neighbours.length > 0)
    stylesheet.wasIgnored = (node, value) => neighbours.some((neighbour) => neighbour.wasIgnored?.(node, value));
  return { stylesheet, neighbours };
}

function visitorsFor(result: Result, instance: Instance): Omit<Plugin, 'postcssPlugin'> {
  const { configuration, project, complaints } = instance;
  const limit = result.processor.plugins.length > 1 ? new RewriteLimit() : undefined;
  let run: Run | undefined;
  function respell(visited: Subject, helpers: Helpers): void {
    const { stylesheet } = (run ??= startRun(helpers, instance));
    const node = unwrap(visited);
    const text = stylesheet.respelling(node);
    if (text !== undefined && limit?.allows(node) !== false) stylesheet.rewrite(node, text);
  }
  return {
    Declaration: respell,
    ...(configuration.atRules && { AtRule: respell, Rule: respell }),
    // By now, other plugins have had their chance to turn a value into a valid one.
    OnceExit(root, helpers) {
      const tree = result.root;
      if (tree.type === 'document' && unwrap(root) !== tree.nodes.at(-1)) return;
      const { stylesheet, neighbours } = (run ??= startRun(helpers, instance));
      const revised = (reports: PlacedReport[]): PlacedReport[] =>
        neighbours.reduce((soFar, neighbour) => neighbour.revise(soFar), reports);
      // A neighbour still notes what was ignored, which a later run must not rewrite.
      if (configuration.strictness === 'off') return void revised([]);
      project.refresh();
      const severity = configuration.strictness === 'error' ? 'error' : 'warning';
      const policy = { severity, acceptance: project.newAcceptance() } as const;
      const reports = check(stylesheet, project, policy);
      declareDependencies(project, result);
      const complaint = stylesheet.targets?.complaint;
      if (complaint && !complaints.has(complaint) && complaints.add(complaint))
        result.warn(complaint, { plugin: PLUGIN_NAME });
      report(revised(reports), result);
      reportComments(unusedDisables(stylesheet, policy), result);
    },
  };
}

/** So that a watcher checks the stylesheet again when a token changes. */
function declareDependencies({ dependencies: { files, folders } }: Project, { messages, opts }: Result): void {
  const origin = { plugin: PLUGIN_NAME, parent: opts.from };
  for (const file of files) messages.push({ type: 'dependency', file, ...origin });
  for (const folder of folders) messages.push({ type: 'dir-dependency', ...folder, ...origin });
}
