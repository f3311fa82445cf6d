// Forms are sent from here, so that a refusal stands beside its field and all that was typed is kept.
// Without this script they work too, and a refusal gets a page of its own.

function notify(text, isWarning) {
  const notice = document.createElement('p');
  const close = Object.assign(document.createElement('button'), {type: 'button', textContent: 'Close', onclick: () => notice.remove()});
  notice.className = isWarning ? 'warning' : '';
  notice.append(text, close);
  document.getElementById('notices').append(notice);
  if (!isWarning) setTimeout(() => notice.remove(), 8000);
}

const sentence = text => text[0].toUpperCase() + text.slice(1) + (/[.?]$/.test(text) ? '' : '.');

function clearProblems() {
  document.getElementById('problem')?.remove();
  for (const field of document.querySelectorAll('[aria-invalid]')) {
    field.removeAttribute('aria-invalid');
    field.removeAttribute('aria-describedby');
  }
}

function showProblem(form, text, name) {
  const problem = Object.assign(document.createElement('span'), {id: 'problem', className: 'problem', textContent: text});
  problem.setAttribute('role', 'alert');
  const field = [...form.querySelectorAll('[name]:not([type=hidden])')].find(one => one.name === name && one.offsetParent);
  if (!field) return form.append(problem);
  field.after(problem);
  field.setAttribute('aria-invalid', 'true');
  field.setAttribute('aria-describedby', 'problem');
  field.focus();
}

/** A form, its button, or a field that was changed may each have a question. */
function isConfirmed(form, button) {
  const changed = field => field.checked || [...field.options ?? []].some((option, i) => i === field.selectedIndex &&
      i !== Math.max(0, [...field.options].findIndex(one => one.defaultSelected)));
  const asking = [form, button, ...[...form.querySelectorAll('input[data-confirm], select[data-confirm]')].filter(changed)];
  return asking.every(one => !one?.dataset.confirm || confirm(one.dataset.confirm));
}

function request(form, button) {
  const address = button?.getAttribute('formaction') ?? form.getAttribute('action');
  const fields = new FormData(form, button);
  const headers = {Accept: 'application/json', 'Lockmark-Form': 'true'};
  if (form.method === 'get') return fetch(`${address}?${new URLSearchParams(fields)}`, {headers});
  return fetch(address, {method: 'POST', headers, body: form.enctype === 'multipart/form-data' ? fields : new URLSearchParams(fields)});
}

async function save(response, name) {
  const link = Object.assign(document.createElement('a'), {href: URL.createObjectURL(await response.blob()), download: name});
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

async function showPage(response) {
  const page = new DOMParser().parseFromString(await response.text(), 'text/html');
  const main = document.querySelector('main');
  main.replaceChildren(...page.querySelector('main').childNodes);
  document.title = page.title;
  main.focus();
  scrollTo(0, 0);
  watchScrolling();
  showScriptedParts();
}

function goOn(form, {next, warnings}) {
  sessionStorage.notices = JSON.stringify({done: form.dataset.done, warnings});
  form.reset();
  if ('stay' in form.dataset || next === location.pathname + location.search) location.reload();
  else location.assign(next);
}

async function send(form, button) {
  const response = await request(form, button);
  const attachment = /filename=(.*)/.exec(response.headers.get('Content-Disposition') ?? '');
  if (response.status === 401) {
    showProblem(form, 'Your session has ended, so this was not taken. Copy what you typed, and sign in again.');
  } else if (!response.ok) {
    const {error, field} = await response.json().catch(() => ({error: `the server answered ${response.status}; try again`}));
    showProblem(form, sentence(error), field);
  } else if (attachment) {
    await save(response, attachment[1]);
  } else if (response.headers.get('Content-Type').startsWith('text/html')) {
    await showPage(response);
  } else {
    goOn(form, await response.json());
  }
}

document.addEventListener('submit', async event => {
  const form = event.target;
  if ('plain' in form.dataset || (form.method === 'get' && !('download' in form.dataset))) return;
  event.preventDefault();
  if (form.hasAttribute('aria-busy') || !isConfirmed(form, event.submitter)) return;
  clearProblems();
  form.setAttribute('aria-busy', 'true');
  try {
    await send(form, event.submitter);
  } catch {
    showProblem(form, 'No answer came, so this may not have been taken. If a file has changed since you chose it, choose it again. Then try once more.');
  } finally {
    form.removeAttribute('aria-busy');
  }
});

function showScriptedParts() {
  for (const button of document.querySelectorAll('[data-copy]')) {
    button.hidden = !navigator.clipboard;
    button.onclick = () => navigator.clipboard.writeText(document.getElementById(button.dataset.copy).textContent).then(() => notify('Copied.'));
  }
}

// A page in an LMS's frame may be denied the storage, and has no use for it.
if (window === top && sessionStorage.notices) {
  const {done, warnings} = JSON.parse(sessionStorage.notices);
  delete sessionStorage.notices;
  if (done) notify(done);
  warnings.forEach(warning => notify('Check that you meant this: ' + warning + '.', true));
}
document.querySelector('[data-at-once]')?.submit();
showScriptedParts();
