// Builds elements. Strings become text nodes and no module parses HTML, so users' text stays text.

/** An HTML element. Attributes named on... are listeners; null and false are left out. */
export function h(tag, attributes = {}, ...children) {
  return build(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return build(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

const isPresent = (value) => value != null && value !== false;

function build(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else if (isPresent(value)) element.setAttribute(name, value === true ? '' : value);
  }
  return add(element, children);
}

/** Appends children, which may be nested in arrays, or null or false for nothing. */
export function add(element, ...children) {
  for (const child of children.flat(Infinity).filter(isPresent)) element.append(child);
  return element;
}

export function fill(element, ...children) {
  element.replaceChildren();
  return add(element, children);
}

export function separated(items, separator = ', ') {
  return items.map((item, i) => [i > 0 && separator, item]);
}

/** The page's heading, which also names the browser's tab. */
export function heading(text, shown = text) {
  document.title = `${text} · knotdb`;
  return h('h1', {}, shown);
}

export function section(id, title, ...children) {
  return h('section', { id }, h('h2', {}, title), children);
}

/** A description list of [term, value] pairs, without those that have no value. */
export function facts(pairs) {
  const rows = pairs.filter(([, value]) => isPresent(value));
  return h('dl', {}, rows.map(([term, value]) => [h('dt', {}, term), h('dd', {}, value)]));
}

/** A box that scrolls on a narrow screen, and that the keyboard can reach. */
export function scroller(label, content) {
  return h('div', { class: 'scroller', tabindex: 0, role: 'region', 'aria-label': label }, content);
}

/** A table whose rows are arrays of cell contents, or ready <tr> elements. */
export function table(label, headings, rows, className) {
  const row = (cells) =>
    Array.isArray(cells) ? h('tr', {}, cells.map((cell) => h('td', {}, cell))) : cells;
  const head = h('thead', {}, h('tr', {}, headings.map((text) => h('th', { scope: 'col' }, text))));
  return scroller(label, h('table', { class: className }, head, h('tbody', {}, rows.map(row))));
}

export function copyButton(label, text) {
  const button = h('button', { type: 'button', class: 'quiet', 'aria-live': 'polite' }, label);
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(text);
      button.textContent = 'Copied';
      setTimeout(() => (button.textContent = label), 1200);
    } catch {
      // Browsers keep the clipboard from plain HTTP pages that are not on this machine.
      prompt('Copy this:', text);
    }
  });
  return button;
}

export const grouped = (number) => number.toLocaleString('en');

export function count(number, one, many = `${one}s`) {
  return `${grouped(number)} ${number === 1 ? one : many}`;
}
