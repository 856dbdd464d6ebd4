export default { postcssPlugin: 'empty', Declaration() {} };
