// A nice tree decomposition as a picture, leaves on the left, beside the diagram it decomposes.
import { h, scroller, svg } from '../dom.js';

const COLUMN = 27;
const LINE = 14;
const MARGIN = 12;

/** Gives each bag its depth and lane. The taller child stays in its parent's lane. */
function arrange(bags) {
  const nodes = new Map();
  for (const bag of bags) {
    // Children come before their parents.
    const children = bag.children.map((id) => nodes.get(id)).sort((a, b) => b.height - a.height);
    nodes.set(bag.id, { ...bag, children, height: 1 + (children[0]?.height ?? 0) });
  }
  const arranged = [];
  const waiting = [{ ...nodes.get(bags.at(-1).id), depth: 0, lane: 0 }];
  let lanes = 1;
  while (waiting.length) {
    const node = waiting.pop();
    node.lane ??= lanes++;
    arranged.push(node);
    const children = node.children.map((child, i) =>
      ({ ...child, parent: node, depth: node.depth + 1, lane: i ? null : node.lane }));
    waiting.push(...children.reverse());
  }
  return { depth: arranged[0].height, lanes, nodes: arranged.reverse() };
}

function describe({ type, crossings, children }) {
  const below = children[0]?.crossings ?? [];
  const changed = type === 'forget'
    ? below.find((crossing) => !crossings.includes(crossing))
    : crossings.find((crossing) => !below.includes(crossing));
  const action = { leaf: 'Leaf', join: 'Join', introduce: `Introduce ${changed}`, forget: `Forget ${changed}` };
  return `${action[type]}: {${crossings.join(', ')}}`;
}

/** Numbers the crossings of a drawing, and returns a function that lights some of them. */
function lamps(drawing) {
  const markers = [...drawing.querySelectorAll('[data-crossing]')];
  for (const marker of markers) {
    const at = { x: marker.getAttribute('cx'), y: marker.getAttribute('cy') };
    marker.after(svg('text', at, marker.dataset.crossing));
  }
  return (crossings) => markers.forEach((m, i) => m.classList.toggle('lit', crossings.includes(i)));
}

export function bagPicture({ width, bags }, drawing) {
  const { nodes, lanes, depth } = arrange(bags);
  const laneHeight = (width + 1) * LINE + 2 * MARGIN;
  const x = (node) => (depth - node.depth - 0.5) * COLUMN;
  const y = (node) => (node.lane + 0.5) * laneHeight;
  const light = drawing ? lamps(drawing) : () => {};
  const caption = h('p', { class: 'bag-caption', 'aria-hidden': 'true' });

  // The picture is one stop for the Tab key; the arrow keys move within it.
  let current;
  const show = (i) => {
    current?.setAttribute('tabindex', -1);
    current = shapes[i];
    current.setAttribute('tabindex', 0);
    caption.textContent = describe(nodes[i]);
    light(nodes[i].crossings);
  };
  const shapes = nodes.map((node, i) => {
    const height = Math.max(1, node.crossings.length) * LINE + 6;
    const onkeydown = (event) => {
      const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
      if (!step) return;
      event.preventDefault();
      shapes[i + step]?.focus();
    };
    return svg('g',
      { class: `bag ${node.type}`, role: 'img', 'aria-label': describe(node), tabindex: -1,
        transform: `translate(${x(node)} ${y(node) - height / 2})`,
        onpointerenter: () => show(i), onfocus: () => show(i), onkeydown },
      svg('rect', { x: -10.5, width: 21, height, rx: 8 }),
      node.crossings.map((crossing, line) => svg('text', { y: (line + 1) * LINE }, crossing)));
  });
  show(nodes.findIndex((node) => node.crossings.length === width + 1));

  const edges = nodes.filter((node) => node.parent).map((node) =>
    svg('path', { d: `M${x(node)} ${y(node)}H${x(node.parent)}V${y(node.parent)}` }));
  const size = { width: depth * COLUMN, height: lanes * laneHeight };
  const legend = ['leaf', 'introduce', 'forget', 'join'].map((type) =>
    h('span', { class: `key ${type}` }, type));
  return h('div', { class: 'decomposition' },
    drawing,
    h('div', {},
      scroller('Tree of bags', svg('svg', { class: 'tree', ...size }, edges, shapes)),
      h('p', { class: 'row' }, legend), caption));
}
