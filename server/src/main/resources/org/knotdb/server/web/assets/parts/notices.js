// What a page says when something is wrong, unfinished or slow.
import { fill, h, separated } from '../dom.js';
import { url } from '../urls.js';

const ADVICE = {
  0: 'Check that the server is still running, then reload this page.',
  401: 'Enter the token that the server was started with, and try again.',
  403: 'Ask whoever runs this server, or use the command line on its machine.',
  413: 'Compress the file, or use the command line on the server’s machine.',
  429: 'Wait a few seconds, then reload this page.',
  503: 'Wait a few seconds, then reload this page.',
};

export function sentence(text) {
  return text.replace(/^[a-z]+\b(?![_=])/, (word) => word[0].toUpperCase() + word.slice(1))
    .replace(/([^.?!])$/s, '$1.');
}

/** An error's cause and what to do next. The advice is for when the server's status gives none. */
export function problem(error, advice = searchAdvice()) {
  if (error.status === undefined) console.error(error);
  const census = new URLSearchParams(location.search).get('census');
  const nearest = (error.suggestions ?? []).map((q) =>
    h('a', { href: url('/search', { q, census }) }, q));
  const cause = nearest.length ? error.message.replace(/[.;]? did you mean .*\?$/is, '') : error.message;
  return h('div', { class: 'notice problem', role: 'alert' },
    h('p', {}, h('strong', {}, sentence(cause))),
    h('p', {}, nearest.length ? ['Did you mean ', separated(nearest), '?'] : ADVICE[error.status] ?? advice));
}

function searchAdvice() {
  return ['Correct it and try again, or start from ', h('a', { href: '/' }, 'the examples'), '.'];
}

export const notice = (...text) => h('p', { class: 'notice', role: 'status' }, text);

export const warnings = (list) => list.map((text) => notice(sentence(text)));

/** The caveat on a list that the API marks as not complete. */
export function caveat(list) {
  return !list.complete && notice(
    'Some entries are still being imported or computed, or have failed, so this may be incomplete. ',
    h('a', { href: '/#censuses' }, 'See the progress'), '.');
}

/** A box that shows its content when it arrives, or the reason why it did not. */
export function later(promise, advice, waiting = 'Loading…') {
  const box = h('div', { 'aria-busy': 'true' }, h('p', { class: 'muted' }, waiting));
  promise
    .then((content) => fill(box, content))
    .catch((error) => fill(box, problem(error, advice)))
    .finally(() => box.removeAttribute('aria-busy'));
  return box;
}
