const string = /"[^"\\{]*(?:\\.[^"\\{]*)*"/;
const variableName = /(?<=var\()--[\w-]+(?=[,)])/;
/** Zero can be a divisor that is lacking, and a bare hundred a weight that is not. */
const plainNumber = /(?<![\w#.\\]|\w-)(?![1-9]00(?: |$))(?=[0.]*[1-9])[\d.]+(?![\d.]|e[+-]?\d)/;
const opaqueHex = /#(?:[\da-fA-F]{3}){1,2}(?![\w\\-])/;
const details = new RegExp([string, variableName, opaqueHex, plainNumber].map(({ source }) => source).join('|'), 'g');

/** A longer value is hardly ever met again, and unclosed strings would take quadratic time. */
const MAX_LENGTH = 2000;

const placeholders: Record<string, string> = { '"': '""', '-': '--a', '#': '#000' };
const placeholderOf = (detail: string): string => placeholders[detail.charAt(0)] ?? '1';

/** The same text for values that differ only in what no browser's support depends on: `0.5em "a"` is `1em ""`. */
export const shapeOf = (value: string): string =>
  value.length > MAX_LENGTH ? value : value.replace(details, placeholderOf);
