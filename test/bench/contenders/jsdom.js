import { JSDOM } from 'jsdom';
import { styleCheckingPlugin } from './checking-plugin.js';

export default styleCheckingPlugin(new JSDOM().window.document.body.style);
