// The live page: sends what is typed to the daemon, and shows its answer.

const TYPING_PAUSE = 250;
const STATUS_INTERVAL = 2000;
const live = { timer: 0, busy: false, stale: false, unreachable: false, version: null, file: null, shown: null };

/** @type {(path: string, body?: FormData) => Promise<object>} */
async function call(path, body) {
  const key = byId('key').value;
  const options = { method: body ? 'POST' : 'GET', body, headers: key ? { Authorization: `Bearer ${key}` } : {} };
  const response = await fetch(path, options).catch(() => { throw new Error('The daemon does not answer.'); });
  const answer = await response.json();
  if (response.status === 403) byId('key-label').hidden = false;
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

/** @type {() => string[]} */
const constraints = () => [...byId('constraints').querySelectorAll('select')].map(select => select.value).filter(Boolean);

/** @type {() => FormData} */
function request() {
  const body = new FormData();
  body.set('source', byId('from').value);
  body.set('target', byId('to').value);
  body.set('translation', byId('other').value);
  body.set('alternatives', '3');
  body.set('constraints', constraints().join(','));
  body.set(live.file ? 'file' : 'q', live.file ?? byId('text').value);
  return body;
}

async function refresh() {
  byId('download').hidden = true;
  byId('chosen').textContent = constraints().map(constraint => ` · ${constraint}`).join('');
  if (!live.file && !byId('text').value.trim()) return forget();
  show(live.shown = await call('view', request()));
  byId('copy').hidden = Boolean(live.file) || !navigator.clipboard;
  byId('copy').textContent = 'Copy the translation';
}

function forget() {
  live.shown = null;
  byId('view').hidden = byId('copy').hidden = true;
}

/** A file that is too long to show can still be translated. */
async function offerDownload() {
  if (!live.file) return;
  const { translatedFileUrl } = await call('translate_file', request());
  byId('download').href = new URL(translatedFileUrl).pathname.slice(1);
  byId('download').hidden = false;
}

/** @type {(error: Error) => void} */
function complain(error) {
  byId('problem').textContent = error.message;
}

/** One request at a time: what is typed meanwhile goes in the next. */
async function update() {
  live.stale = true;
  if (live.busy) return;
  byId('view').setAttribute('aria-busy', live.busy = true);
  while (live.stale) {
    live.stale = false;
    byId('problem').textContent = '';
    await refresh().catch(error => { forget(); complain(error); });
    await offerDownload().catch(complain);
  }
  byId('view').setAttribute('aria-busy', live.busy = false);
}

function updateSoon() {
  clearTimeout(live.timer);
  live.timer = setTimeout(update, TYPING_PAUSE);
}

async function watchStatus() {
  const status = await call('status').catch(error => ({ error: error.message }));
  byId('reload').hidden = !status.error;
  byId('reload').textContent = status.version ? `The latest edit was not taken up.\n${status.error}` : status.error;
  if (status.version && !live.version) {
    ['from', 'to'].forEach(id => byId(id).append(...status.languages.map(([code, name]) => new Option(name, code))));
    byId('constraints').append(...status.constraints.map(([key, values]) =>
      make('label', '', `${key} `, make('select', '', new Option('default', ''), ...values.map(value => new Option(value, `${key}=${value}`))))));
  }
  if (status.version && (status.version !== live.version || live.unreachable)) {
    live.version = status.version;
    byId('about').textContent = `grammar ${status.version}`;
    update();
  }
  live.unreachable = !status.version;
  setTimeout(watchStatus, STATUS_INTERVAL);
}

/** @type {(file: File|null) => void} */
function useFile(file) {
  live.file = file;
  if (file) byId('text').value = '';
  else byId('file').value = '';
}

byId('form').addEventListener('submit', event => event.preventDefault());
byId('form').addEventListener('input', ({ target }) => {
  if (target.id === 'text' || target.id === 'file') useFile(target.files?.[0] ?? null);
  updateSoon();
});
byId('swap').addEventListener('click', () => {
  const [from, to] = live.shown ? [live.shown.from, live.shown.to] : [byId('from').value, byId('to').value];
  [byId('from').value, byId('to').value] = [to, from];
  if (live.shown) {
    useFile(null);
    byId('text').value = live.shown.rows.map(row => row.versions[0].text).join('\n');
    byId('other').value = '';
  }
  live.shown = null;
  update();
});
byId('copy').addEventListener('click', () => call('translate', request())
  .then(({ translatedText }) => navigator.clipboard.writeText(translatedText))
  .then(() => { byId('copy').textContent = 'Copied'; }, complain));
document.addEventListener('dragover', event => event.preventDefault());
document.addEventListener('drop', event => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  byId('file').files = event.dataTransfer.files;
  useFile(event.dataTransfer.files[0]);
  update();
});
watchStatus();
