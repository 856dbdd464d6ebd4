/** The sides of a box, as the names of properties spell them. */

export const physicalSides = ['top', 'right', 'bottom', 'left'];
export const logicalSides = ['block-start', 'block-end', 'inline-start', 'inline-end'];
export const sides = [...physicalSides, ...logicalSides];
export const logicalInsets = logicalSides.map((side) => `inset-${side}`);
