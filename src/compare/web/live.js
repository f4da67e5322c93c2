// The live page: sends what is typed to the daemon, and shows its answer.

const TYPING_PAUSE = 250;
const STATUS_INTERVAL = 2000;
const live = { timer: 0, sent: 0, version: null, file: null, shown: null };

/** @type {(path: string, body?: FormData) => Promise<object>} */
async function call(path, body) {
  const key = byId('key').value;
  const response = await fetch(path, { method: body ? 'POST' : 'GET', body, headers: key ? { Authorization: `Bearer ${key}` } : {} });
  const answer = await response.json();
  if (response.status === 403) byId('key-label').hidden = false;
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

/** @type {() => FormData} */
function request() {
  const body = new FormData();
  body.set('source', byId('from').value);
  body.set('target', byId('to').value);
  body.set('translation', byId('other').value);
  body.set('alternatives', '3');
  body.set('constraints', [...byId('constraints').querySelectorAll('select')].map(select => select.value).join(','));
  body.set(live.file ? 'file' : 'q', live.file ?? byId('text').value);
  return body;
}

async function update() {
  const number = ++live.sent;
  const attempt = async (path, then) => {
    const answer = await call(path, request()).catch(error => error);
    if (number !== live.sent) return;
    if (answer instanceof Error) byId('problem').textContent = answer.message;
    else then(answer);
  };
  byId('problem').textContent = '';
  byId('download').hidden = true;
  if (!live.file && !byId('text').value.trim()) return ['rows', 'filters'].forEach(id => byId(id).replaceChildren());
  await attempt('view', data => show(live.shown = data));
  if (!live.file) return;
  await attempt('translate_file', ({ translatedFileUrl }) => {
    byId('download').href = new URL(translatedFileUrl).pathname.slice(1);
    byId('download').hidden = false;
  });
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
      make('label', '', `${key} `, make('select', '', new Option('any', ''), ...values.map(value => new Option(value, `${key}=${value}`))))));
  }
  if (status.version && status.version !== live.version) {
    live.version = status.version;
    byId('about').textContent = `grammar ${status.version}`;
    update();
  }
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
  if (live.shown && byId('rows').children.length) {
    useFile(null);
    byId('text').value = live.shown.rows.map(row => row.versions[0].text).join('\n');
    byId('other').value = '';
  }
  live.shown = null;
  update();
});
document.addEventListener('dragover', event => event.preventDefault());
document.addEventListener('drop', event => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  byId('file').files = event.dataTransfer.files;
  useFile(event.dataTransfer.files[0]);
  update();
});
watchStatus();
