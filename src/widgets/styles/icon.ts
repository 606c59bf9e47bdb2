const PATHS = {
  add: 'M8 3v10M3 8h10',
  moveUp: 'M8 13V3M4 7l4-4 4 4',
  moveDown: 'M8 3v10M4 9l4 4 4-4',
  remove: 'M2 4h12M6 4V2h4v2M4 4v10h8V4M8 7v4',
  clear: 'M4 4l8 8M12 4l-8 8',
};

export type IconName = keyof typeof PATHS;

/** A drawing in the text's colour. It needs no style sheet, so `unstyled` forms have it too. */
export function icon(name: IconName): Element {
  const drawing = createShape('svg', {
    viewBox: '0 0 16 16',
    width: '1em',
    height: '1em',
    fill: 'none',
    stroke: 'currentColor',
    'stroke-width': '1.4',
    'stroke-linejoin': 'round',
    'aria-hidden': 'true',
  });
  drawing.append(createShape('path', { d: PATHS[name] }));
  return drawing;
}

function createShape(tag: string, attributes: Record<string, string>): Element {
  const shape = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const name in attributes) shape.setAttribute(name, attributes[name]!);
  return shape;
}
