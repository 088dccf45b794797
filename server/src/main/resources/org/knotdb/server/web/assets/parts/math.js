// Sets numbers, names and polynomials as mathematics. A term is [coefficient, power, ...], with
// the coefficient in decimal digits, as the API gives it; it is never made a JavaScript number.
import { h, scroller } from '../dom.js';

export const INVARIANTS = { homfly: 'HOMFLY-PT', jones: 'Jones', alexander: 'Alexander' };

/** A number with a true minus sign. */
export const signed = (number) => String(number).replace('-', '−');

/** 10_161 with its subscript. The underscore stays, unseen, for copying and for screen readers. */
export function knotName(name) {
  const [, stem, index] = /^(m?\d+[a-z]*)_(\d+)$/.exec(name) ?? [];
  const parts = stem ? [stem, h('span', { class: 'unseen' }, '_'), h('sub', {}, index)] : name;
  return h('bdi', { class: 'name' }, parts);
}

const exponent = (power) => (Number.isInteger(power) ? `${power}` : `${2 * power}/2`);

/** The sum of the terms, in the given letters, by a style's way of writing a power and a term. */
function sum(terms, letters, style) {
  return terms.map(([coefficient, ...powers], i) => {
    const factors = powers.flatMap((power, v) => (power ? [style.power(letters[v], power)] : []));
    const digits = coefficient.replace('-', '');
    const sign = coefficient.startsWith('-') ? '-' : i ? '+' : '';
    return style.term(i > 0, sign, digits === '1' && factors.length ? '' : digits, factors);
  });
}

const HTML = {
  power: (letter, power) =>
    [h('i', {}, letter), power !== 1 && h('sup', {}, signed(exponent(power)))],
  term: (follows, sign, digits, factors) =>
    [follows && ' ', h('span', {}, signed(sign), follows && ' ', digits, factors)],
};

const TEX = {
  power: (letter, power) => (power === 1 ? letter : `${letter}^{${exponent(power)}}`),
  term: (follows, sign, digits, factors) =>
    (follows ? ` ${sign} ` : sign) + digits + factors.join(' '),
};

export function polynomial({ terms }, letters) {
  return h('span', { class: 'math' }, terms.length ? sum(terms, letters, HTML) : '0');
}

export const tex = ({ terms }, letters) => sum(terms, letters, TEX).join('') || '0';

/** Text in the API's syntax, such as `2*a^-2 - t^(1/2)`, with its powers raised. */
export function formula(text) {
  const token = (piece) => {
    if (piece.startsWith('^')) return h('sup', {}, signed(piece.replace(/[\^()]/g, '')));
    return /^[a-z]$/.test(piece) ? h('i', {}, piece) : piece.replaceAll('-', '−');
  };
  const pieces = text.replaceAll('*', '').replace(/ ([+-]) /g, ' $1\u00a0').split(/(\^\([^)]*\)|\^-?\d+|[a-z])/);
  return h('span', { class: 'math' }, pieces.map(token));
}

/** The coefficients of a polynomial in two letters: a column for each power of the first. */
export function coefficientGrid({ terms }, [across, down]) {
  // The powers of each letter in a HOMFLY-PT polynomial all have the same parity.
  const powers = (position) => {
    const used = terms.map((term) => term[position]);
    const least = Math.min(...used);
    return Array.from({ length: (Math.max(...used) - least) / 2 + 1 }, (_, i) => least + 2 * i);
  };
  const coefficients = new Map(terms.map(([coefficient, i, j]) => [`${i} ${j}`, coefficient]));
  const label = (scope, letter, power) =>
    h('th', { scope, class: 'math' }, h('i', {}, letter), h('sup', {}, signed(power)));
  const cell = (value) =>
    h('td', { class: value && (value.startsWith('-') ? 'negative' : 'positive') },
      value && signed(value));
  const columns = powers(1);
  return scroller('HOMFLY-PT coefficients', h('table', { class: 'grid' },
    h('tr', {}, h('td'), columns.map((i) => label('col', across, i))),
    powers(2).map((j) => h('tr', {},
      label('row', down, j), columns.map((i) => cell(coefficients.get(`${i} ${j}`)))))));
}
