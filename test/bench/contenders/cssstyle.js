import { CSSStyleDeclaration } from 'cssstyle';
import { styleCheckingPlugin } from './checking-plugin.js';

export default styleCheckingPlugin(new CSSStyleDeclaration());
