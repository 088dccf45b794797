// The sections that an entry's page and a pasted diagram's page have in common.
import { copyButton, facts, fill, h, section } from '../dom.js';
import { here } from '../urls.js';
import { coefficientGrid, formula, polynomial, signed, tex } from './math.js';
import { later } from './notices.js';

const CONVENTIONS = {
  az: ['a*P(L₊) - a^-1*P(L₋) = z*P(L₀)', 'as in Regina and the Knot Atlas'],
  vz: ['v^-1*P(L₊) - v*P(L₋) = z*P(L₀)', 'as in KnotInfo'],
  lm: ['l*P(L₊) + l^-1*P(L₋) + m*P(L₀) = 0', 'as in Lickorish and Millett'],
};

/** The whole numbers of an entry or of a computed diagram, as pairs for `facts`. */
export function numbers(link) {
  const number = (value) => value != null && signed(value);
  return [
    ['Crossings', link.crossings],
    ['Components', link.components],
    ['Determinant', link.determinant],
    ['Signature', number(link.signature)],
    ['Braid index', link.braidIndexBound != null && `at least ${link.braidIndexBound}`],
    [['Vassiliev v', h('sub', {}, 2), ', v', h('sub', {}, 3)],
      link.vassiliev && `${signed(link.vassiliev.v2)}, ${signed(link.vassiliev.v3)}`],
    ['Mirror image', link.homfly &&
      (link.chiralByHomfly ? 'differs, by HOMFLY-PT' : 'not distinguished by HOMFLY-PT')],
  ];
}

function written(value, letters) {
  return h('div', { class: 'copyable' }, polynomial(value, letters),
    h('span', {}, copyButton('Copy', value.text), copyButton('TeX', tex(value, letters))));
}

function homfly(value, variables) {
  const [relation, source] = CONVENTIONS[variables];
  return [
    written(value, variables),
    coefficientGrid(value, variables),
    h('p', { class: 'muted' }, formula(relation), `, ${source}.`),
  ];
}

/** `load(variables)` gets the same link again in another convention. */
export function polynomials(link, query, load) {
  const first = query.variables?.trim().toLowerCase() || 'az';
  const shown = h('div', { id: 'homfly' }, homfly(link.homfly, first));
  const onchange = ({ target: { value } }) => {
    history.replaceState(null, '', here({ variables: value }));
    fill(shown, later(load(value).then((again) => homfly(again.homfly, value))));
  };
  const choice = (value) => h('label', {},
    h('input', { type: 'radio', name: 'variables', value, checked: value === first }),
    formula([...value].join(', ')));
  const conventions = h('div',
    { class: 'switch', role: 'radiogroup', 'aria-label': 'HOMFLY-PT convention', onchange },
    Object.keys(CONVENTIONS).map(choice));
  return section('polynomials', 'Polynomials', facts([
    ['HOMFLY-PT', [conventions, shown]],
    ['Jones', written(link.jones, 't')],
    ['Alexander', written(link.alexander, 't')],
    ['Conway', written(link.conway, 'z')],
  ]));
}

export function codeList(codes) {
  return facts(Object.entries(codes).map(([notation, code]) =>
    [notation, h('div', { class: 'copyable' }, h('code', {}, code), copyButton('Copy', code))]));
}
