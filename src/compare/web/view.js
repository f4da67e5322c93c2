// Draws a comparison. Users' text only ever goes into text nodes.
'use strict';

/** @typedef {{label: string, note?: string, children?: Tree[]}} Tree */
/** @typedef {{range: number[], name: string, link?: number}} Mark */

const WORD = /[\p{L}\p{N}-]+/gu;
const FILTERS = [
  ['all', 'findings', 'differing'],
  ['negation', 'number', 'placeholder', 'term', 'omission', 'addition', 'roles', 'modality', 'untranslated'],
  ['complete', 'partial', 'copied'],
];
const FILTER_NAMES = { findings: 'with findings', differing: 'translations differ' };
const LEGEND = { faulty: 'a finding', differs: 'not in every translation', unknown: 'an unknown word' };
/** The filter outlasts a redrawing, so that a reviser can type while it is on. */
let chosenFilter = 'all';

/** @type {(id: string) => HTMLElement} */
const byId = id => document.getElementById(id);

/** @type {(tag: string, className: string, ...children: (Node|string)[]) => HTMLElement} */
function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

/** @type {(titles: string[], rows: string[][], chosen?: number) => HTMLElement} */
function table(titles, rows, chosen) {
  const line = (tag, cells, className) => make('tr', className, ...cells.map(cell => make(tag, '', cell)));
  return make('table', '', line('th', titles, ''), ...rows.map((cells, at) => line('td', cells, at === chosen ? 'chosen' : '')));
}

/** @type {(tree: Tree) => HTMLElement} */
function drawing(tree) {
  const shape = (tag, attributes, text = '') => {
    const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
    Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
    element.textContent = text;
    return element;
  };
  const measure = node => {
    const children = (node.children ?? []).map(measure);
    const below = children.reduce((sum, child) => sum + child.width, 0);
    return { node, children, below, width: Math.max(below, node.label.length * 7.3 + 12, (node.note ?? '').length * 6.1 + 12) };
  };
  const step = tree.note === undefined ? 30 : 48;
  const svg = shape('svg', { role: 'img', 'aria-label': `Tree of ${tree.label}` });
  let height = 0;
  const place = ({ node, children, below, width }, left, y) => {
    let next = left + (width - below) / 2;
    const xs = children.map(child => place(child, (next += child.width) - child.width, y + step));
    const half = node.label.length * 3.7;
    const middle = xs.length ? (xs[0] + xs.at(-1)) / 2 : left + width / 2;
    const x = Math.min(Math.max(middle, left + half), left + width - half);
    xs.forEach(to => svg.append(shape('line', { x1: x, y1: y + (node.note ? 17 : 4), x2: to, y2: y + step - 12 })));
    const kind = node.label.startsWith('!') && xs.length ? 'relaxed' : xs.length && !node.note ? 'inner' : '';
    svg.append(shape('text', { x, y, class: kind }, node.label), shape('text', { x, y: y + 12, class: 'small' }, node.note));
    height = Math.max(height, y + 18);
    return x;
  };
  const measured = measure(tree);
  place(measured, 0, 14);
  svg.setAttribute('width', measured.width);
  svg.setAttribute('height', height);
  return make('div', 'drawing', svg);
}

/** The text, cut wherever a mark's byte range begins or ends.
 * @type {(text: string, language: string, marks: Mark[]) => HTMLElement} */
function marked(text, language, marks) {
  const bytes = new TextEncoder().encode(text);
  const cuts = [...new Set([0, bytes.length, ...marks.flatMap(mark => mark.range)])].sort((one, other) => one - other);
  const paragraph = make('p', 'text');
  paragraph.lang = language;
  cuts.slice(1).forEach((end, at) => {
    const piece = new TextDecoder().decode(bytes.subarray(cuts[at], end));
    const own = marks.filter(mark => mark.range[0] <= cuts[at] && end <= mark.range[1]);
    const span = make('span', own.map(mark => mark.name).join(' '), piece);
    const link = own.find(mark => mark.link !== undefined);
    if (link) span.dataset.link = link.link;
    paragraph.append(own.length ? span : piece);
  });
  return paragraph;
}

/** @type {(text: string, name: string, picked: (word: string) => boolean) => Mark[]} */
function wordMarks(text, name, picked) {
  const offset = at => new TextEncoder().encode(text.slice(0, at)).length;
  const words = [...text.matchAll(WORD)].filter(found => picked(found[0]));
  return words.map(found => ({ name, range: [offset(found.index), offset(found.index + found[0].length)] }));
}

/** @type {(choice?: object) => Node[]} */
function reasons(choice) {
  const { lemma, rivals = [] } = choice ?? {};
  const at = rivals.findIndex(rival => rival.chosen);
  if (at < 0) return [make('p', '', 'No entry was chosen for this word: it was copied, guessed or written by a rule.')];
  const total = rival => rival.listed + rival.learned;
  const why = rivals[at].is_term ? 'It is the term that your glossary or word list asks for.'
    : rivals.length === 1 ? 'It is the only word for it.'
    : total(rivals[at]) === Math.min(...rivals.map(total)) ? 'It has the lowest cost: the lexicon’s order of preference, plus what parallel texts say of this context.'
    : 'Cheaper words did not fit the grammar here, or read worse beside their neighbours.';
  const rows = rivals.map(rival => [rival.word, rival.concept, rival.family, ...[rival.listed, rival.learned, total(rival)].map(cost => cost.toFixed(1))]);
  return [
    make('p', '', make('b', '', `${lemma} → ${rivals[at].word}. `), why),
    table(['word', 'sense', 'class', 'lexicon', '+ context', '= cost'], rows, at),
  ];
}

/** @type {(text: string, versions: object[]) => Mark[]} */
function differenceMarks(text, versions) {
  const others = versions.map(other => new Set(other.text.match(WORD)));
  return wordMarks(text, 'differs', word => !others.every(words => words.has(word)));
}

/** Another rendering, cut down to what differs from the best. It opens to the whole sentence.
 * @type {(other: string, best: string, language: string) => HTMLElement} */
function alternative(other, best, language) {
  const [words, known] = [other, best].map(text => text.split(' '));
  const shared = (one, another) => Math.max(0, one.findIndex((word, at) => word !== another[at]));
  const start = shared(words, known);
  const end = Math.max(start + 1, words.length - shared(words.toReversed(), known.toReversed()));
  const before = (start > 1 ? '… ' : '') + (start ? `${words[start - 1]} ` : '');
  const after = (end < words.length ? ` ${words[end]}` : '') + (end + 1 < words.length ? ' …' : '');
  const brief = make('span', '', before, make('b', '', words.slice(start, end).join(' ')), after);
  const whole = make('p', '', other);
  brief.lang = whole.lang = language;
  return make('details', 'note alternative', make('summary', '', make('span', 'label', 'or'), brief), whole);
}

/** @type {(data: object, row: object, version: object, name: string) => HTMLElement} */
function versionCell(data, row, version, name) {
  const { own, text, status, findings } = version;
  const marks = [
    ...version.alignment.map(([source, range]) => ({ name: 'word', range, link: source[0] })),
    ...findings.filter(finding => finding.translation).map(finding => ({ name: 'faulty', range: finding.translation })),
    ...wordMarks(text, 'unknown', word => own?.unknown.includes(word)),
    ...differenceMarks(text, row.versions),
  ];
  const cell = make('div', 'version', make('span', 'whose', name), marked(text, data.to, marks));
  cell.append(...findings.map(({ kind, message }) => make('p', 'finding', make('b', '', `${kind}: `), message)));
  if (!own) {
    if (status === 'partial' && text) cell.append(make('p', 'note', make('span', status, status), ' analysis, so a difference may go unseen'));
    return cell;
  }
  const notes = [['confidence', [own.confidence.toFixed(2)]], ['unknown', own.unknown], ['not met', own.relaxed]].filter(note => note[1].length);
  const back = make('p', 'note back', make('span', 'label', 'back'), Object.assign(make('span', '', own.back), { lang: data.from }));
  back.title = 'The translation, translated back';
  cell.append(...own.alternatives.map(other => alternative(other, text, data.to)), back);
  cell.append(make('p', 'note', make('span', status, status), ...notes.map(([what, list]) => ` · ${what} ${list.join(', ')}`)));
  return cell;
}

/** @type {(data: object, row: object) => HTMLElement} */
function analysis(data, row) {
  const details = make('details', 'wide trees', make('summary', '', 'trees'));
  details.firstChild.title = 'D-structures and derivations';
  // Trees of one kind stand side by side, to be held against each other.
  const figures = (what, kind) => [row, ...row.versions].flatMap((side, at) =>
    side.trees.map(trees => make('figure', '', make('figcaption', '', `${data.names[at]}: ${what}`), drawing(trees[kind]))));
  const draw = () => details.append(...['D-structure', 'derivation'].map((what, kind) => make('div', 'figures', ...figures(what, kind))));
  details.addEventListener('toggle', draw, { once: true });
  return details;
}

/** @type {(data: object, row: object, number: number) => HTMLElement} */
function rowElement(data, row, number) {
  const findings = row.versions.flatMap(version => version.findings);
  const own = row.versions.find(version => version.own)?.own;
  const marks = [
    ...row.versions.flatMap(version => version.alignment).map(([range]) => ({ name: 'word', range, link: range[0] })),
    ...findings.filter(finding => finding.source).map(finding => ({ name: 'faulty', range: finding.source })),
    ...wordMarks(row.source, 'unknown', word => own?.unknown.includes(word)),
  ];
  const why = make('div', 'wide why');
  why.setAttribute('aria-live', 'polite');
  const cells = row.versions.map((version, at) => versionCell(data, row, version, data.names[at + 1]));
  const element = make('section', findings.length ? 'row flagged' : 'row', make('span', 'number', `${number}`),
    make('div', 'source', marked(row.source, data.from, marks)), ...cells, why, analysis(data, row));
  const differ = row.versions.some(version => version.text !== row.versions[0].text);
  element.tags = new Set(['all', ...findings.flatMap(finding => ['findings', finding.kind]), ...row.versions.map(version => version.status), ...differ ? ['differing'] : []]);
  const words = [...element.querySelectorAll('[data-link]')];
  const light = event => words.forEach(word => word.classList.toggle('lit', event.type !== 'focusout' && word.dataset.link === event.target.dataset?.link));
  ['mouseover', 'mouseleave', 'focusin', 'focusout'].forEach(type => element.addEventListener(type, light));
  // One stop of the Tab key for each text; the arrows move along its words.
  for (const word of words) {
    const beside = words.filter(other => other.parentNode === word.parentNode);
    const choice = own?.words.find(choice => `${choice.span.start}` === word.dataset.link);
    const isOwn = own && !cells.slice(1).some(cell => cell.contains(word));
    const explain = () => {
      const opens = isOwn && !word.classList.contains('explained');
      words.forEach(other => other.classList.toggle('explained', opens && other.dataset.link === word.dataset.link));
      why.replaceChildren(...opens ? reasons(choice) : []);
    };
    const close = () => element.querySelector('.explained')?.click();
    word.tabIndex = word === beside[0] ? 0 : -1;
    if (isOwn) word.setAttribute('role', 'button');
    word.addEventListener('click', explain);
    word.addEventListener('keydown', event => {
      const move = steps => () => beside[beside.indexOf(word) + steps]?.focus();
      const action = { Enter: explain, ' ': explain, Escape: close, ArrowRight: move(1), ArrowLeft: move(-1) }[event.key];
      if (action) event.preventDefault();
      action?.();
    });
  }
  return element;
}

/** @type {(rows: HTMLElement[]) => HTMLElement[]} */
function filters(rows) {
  const count = tag => rows.filter(row => row.tags.has(tag)).length;
  const button = tag => {
    const element = make('button', '', `${FILTER_NAMES[tag] ?? tag} `, make('b', '', `${count(tag)}`));
    element.dataset.filter = tag;
    element.addEventListener('click', () => choose(tag));
    return element;
  };
  const groups = FILTERS.map(tags => tags.filter(count).map(button)).filter(buttons => buttons.length);
  const choose = tag => {
    chosenFilter = tag;
    groups.flat().forEach(other => other.setAttribute('aria-pressed', other.dataset.filter === tag));
    rows.forEach(row => { row.hidden = !row.tags.has(tag); });
  };
  choose(count(chosenFilter) ? chosenFilter : 'all');
  return groups.map(buttons => make('span', '', ...buttons));
}

/** @type {(data: object) => void} */
function show(data) {
  byId('about').textContent = `${data.from} → ${data.to} · grammar ${data.version}`;
  const score = (value, p) => value.toFixed(2) + (p === undefined ? '' : ` (p = ${p.toFixed(3)})`);
  const scores = data.scores.map(own => [own.file, score(own.chrf, own.chrf_p), score(own.bleu, own.bleu_p)]);
  byId('scores').replaceChildren(...scores.length ? [table(['against the reference', 'chrF', 'BLEU'], scores)] : []);
  const isBlank = row => !row.source.trim() && row.versions.every(version => !version.text.trim());
  const rows = data.rows.flatMap((row, at) => isBlank(row) ? [] : [rowElement(data, row, at + 1)]);
  byId('filters').replaceChildren(...filters(rows));
  byId('titles').replaceChildren(make('span', ''), ...data.names.map(name => make('span', '', name)));
  byId('view').style.setProperty('--columns', data.names.length);
  byId('rows').replaceChildren();
  rows.forEach(row => byId('rows').append(row));
  const used = Object.entries(LEGEND).filter(([name]) => byId('rows').querySelector(`.${name}`));
  const clicks = byId('rows').querySelector('[role=button]') ? ', and click it to see why it was chosen' : '';
  byId('legend').replaceChildren(...used.map(([name, meaning]) => make('span', name, meaning)), make('span', '', `Point at a word to see its translation${clicks}.`));
  byId('view').hidden = false;
}
