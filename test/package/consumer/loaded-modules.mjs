// Prints the URL of every installed file that importing the plugin loads.
import { Session } from 'node:inspector';

const session = new Session();
const urls = [];
session.connect();
session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url));
session.post('Debugger.enable');
await import('postcss-canonical-values');
console.log(urls.filter((url) => url.includes('node_modules')).join('\n'));
