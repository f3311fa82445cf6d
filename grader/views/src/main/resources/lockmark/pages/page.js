'use strict';

function centre(element, box) {
  box.scrollTop = element.offsetTop - box.clientHeight / 2;
}

function setUpStepper(stepper) {
  const finding = stepper.closest('.finding');
  const rows = [...stepper.querySelectorAll('tbody tr:not(.window)')];
  const controls = stepper.querySelector('.controls');
  let at = 0;

  function show(index) {
    at = Math.max(0, Math.min(rows.length - 1, index));
    rows.forEach((row, i) => { row.className = i === at ? 'current' : i > at ? 'later' : ''; });
    centre(rows[at], stepper.querySelector('.scroll'));
    controls.querySelector('span').textContent = `step ${at + 1} of ${rows.length}; the arrow keys work too`;
    // A call's start or end has no line; the last step without one shows the finding's own.
    const place = rows[at].dataset.line || at < rows.length - 1 ? rows[at].dataset : finding.dataset;
    for (const listing of finding.querySelectorAll('.listing')) {
      for (const line of listing.querySelectorAll('.source div')) {
        const current = listing.dataset.file === place.file && line.dataset.line === place.line;
        line.classList.toggle('current', current);
        if (current) centre(line, line.parentElement);
      }
    }
  }

  controls.hidden = false;
  controls.querySelectorAll('button').forEach(button => button.addEventListener('click', () => show(at + Number(button.dataset.by))));
  rows.forEach((row, i) => row.addEventListener('click', () => show(i)));
  stepper.addEventListener('keydown', event => {
    const to = {ArrowDown: at + 1, ArrowRight: at + 1, ArrowUp: at - 1, ArrowLeft: at - 1, Home: 0, End: rows.length}[event.key];
    if (to !== undefined) {
      event.preventDefault();
      show(to);
    }
  });
  show(rows.length);
}

function setUpStudents(table) {
  const body = table.tBodies[0];
  const headers = [...table.tHead.rows[0].cells];
  const collator = new Intl.Collator(undefined, {numeric: true});
  const folded = text => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  headers.forEach((header, column) => header.addEventListener('click', () => {
    const sign = header.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
    headers.forEach(other => other.removeAttribute('aria-sort'));
    header.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
    const compare = (a, b) => a.dataset.value ? a.dataset.value - b.dataset.value : collator.compare(a.textContent, b.textContent);
    body.replaceChildren(...[...body.rows].sort((a, b) => sign * compare(a.cells[column], b.cells[column])));
  }));
  document.getElementById('search').addEventListener('input', event => {
    const wanted = folded(event.target.value);
    for (const row of body.rows) row.hidden = !folded(row.textContent).includes(wanted);
  });
}

document.querySelectorAll('.stepper').forEach(setUpStepper);
document.querySelectorAll('#students').forEach(setUpStudents);
// What scrolls must be reachable by keyboard.
const scrolling = new ResizeObserver(entries => entries.forEach(({target}) => {
  if (target.scrollWidth > target.clientWidth || target.scrollHeight > target.clientHeight) target.tabIndex = 0;
}));
const watchScrolling = () => document.querySelectorAll('.scroll, .source, pre, main table').forEach(box => scrolling.observe(box));
watchScrolling();
