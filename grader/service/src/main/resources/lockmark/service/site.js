/** Files that are dropped or chosen add to those before, so they can come from several folders. */
function setUpDrop(zone) {
  const input = zone.querySelector('input');
  const list = zone.parentElement.querySelector('.chosen');
  const files = new Map();

  function show() {
    const chosen = new DataTransfer();
    files.forEach(file => chosen.items.add(file));
    input.files = chosen.files;
    list.replaceChildren(...[...files.keys()].map(name => {
      const item = document.createElement('li');
      const remove = Object.assign(document.createElement('button'), {type: 'button', className: 'link', textContent: 'Remove', ariaLabel: `Remove ${name}`});
      remove.onclick = () => { files.delete(name); show(); input.focus(); };
      item.append(name, remove);
      return item;
    }));
  }

  function add(more) {
    [...more].forEach(file => files.set(file.name, file));
    show();
  }

  input.addEventListener('change', () => add(input.files));
  zone.addEventListener('dragover', event => { event.preventDefault(); zone.classList.add('over'); });
  zone.addEventListener('dragleave', () => zone.classList.remove('over'));
  zone.addEventListener('drop', event => {
    event.preventDefault();
    zone.classList.remove('over');
    clearProblems();
    if ([...event.dataTransfer.items].some(item => item.webkitGetAsEntry()?.isDirectory)) {
      showProblem(input.form, 'Drop the files themselves, or a zip of the folder.', input.name);
    } else {
      add(event.dataTransfer.files);
    }
  });
}

/** Renews the parts of the page that a report changes, so that a form being filled in stays as it is. */
async function showNews() {
  const parts = document.querySelectorAll('[data-live]');
  if (!parts.length) return location.reload();
  const page = new DOMParser().parseFromString(await (await fetch(location.href)).text(), 'text/html');
  parts.forEach(part => part.replaceChildren(...page.getElementById(part.id).childNodes));
  watchScrolling();
}

/** Asks less often the longer the queue is, since a thousand pages may be asking. */
async function watch() {
  let nearest = Infinity;
  try {
    for (const status of document.hidden ? [] : document.querySelectorAll('[data-watch]')) {
      const response = await fetch(status.dataset.watch, {headers: {Accept: 'application/json'}});
      if (!response.ok) break;
      const now = await response.json();
      if (now.final || (now.status === 'done') !== (status.dataset.stage === 'quick')) {
        await showNews();
        nearest = 0;
        break;
      }
      const text = now.place ? `number ${now.place} in the queue` : 'being graded';
      if (status.textContent !== text) status.textContent = text;
      nearest = Math.min(nearest, now.place ?? 0);
    }
  } catch {
    // The service is restarting, or the network is away. The next round asks again.
  }
  if (document.querySelector('[data-watch]')) setTimeout(watch, Math.min(document.hidden ? 1000 : 15000, 1000 + 100 * nearest));
}

function setUpCommenting(form) {
  for (const code of document.querySelectorAll('.code[data-path]')) {
    code.classList.add('commentable');
    code.addEventListener('click', event => {
      if (!event.target.matches('.line > span')) return;
      form.elements.path.value = code.dataset.path;
      form.elements.line.value = event.target.textContent;
      event.target.parentElement.after(form);
      document.getElementById('commenting').open = false;
      form.elements.text.focus();
    });
  }
  document.getElementById('commenting').addEventListener('toggle', event => {
    if (event.target.open) event.target.append(form);
  });
}

function filterCatalog(words) {
  let found = 0;
  for (const topic of document.querySelectorAll('[data-topic]')) {
    for (const item of topic.querySelectorAll('li')) {
      const text = `${topic.dataset.topic} ${item.dataset.id} ${item.textContent}`.toLowerCase();
      item.hidden = !words.every(word => text.includes(word));
      found += item.hidden ? 0 : 1;
    }
    topic.hidden = !topic.querySelector('li:not([hidden])');
  }
  document.getElementById('found').textContent = `${found} found`;
}

/** A sign-in link has its token after the "#". It is taken out, so that the browser's history does not keep it. */
function takeToken() {
  const form = document.getElementById('signin');
  if (!form || !location.hash) return;
  form.elements.token.value = location.hash.slice(1);
  history.replaceState(null, '', location.pathname);
  form.querySelector('button').focus();
}

document.querySelectorAll('.drop').forEach(setUpDrop);
document.querySelectorAll('#comment').forEach(setUpCommenting);
document.getElementById('filter')?.addEventListener('input', event => filterCatalog(event.target.value.toLowerCase().split(/\s+/)));
addEventListener('hashchange', takeToken);
takeToken();
if (document.querySelector('[data-watch]')) setTimeout(watch, 1000);
