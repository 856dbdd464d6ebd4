import { lexer } from 'css-tree';
import { checkingPlugin } from './checking-plugin.js';

export default checkingPlugin((property, value) => lexer.matchProperty(property, value).matched !== null);
