/** Filters the findings, and unfolds what a link or the printer needs. The page reads the same without it. */
export const SCRIPT = `
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const filter = document.getElementById('filter');
function applyFilter() {
  const text = filter.querySelector('[type=search]').value.trim().toLowerCase();
  const severities = all(':checked', filter).map((box) => box.value);
  let shown = 0;
  for (const group of all('.group')) {
    const before = shown;
    for (const item of all('li', group)) {
      const words = (group.dataset.words + ' ' + item.textContent).toLowerCase();
      item.hidden = !severities.includes(group.dataset.severity) || !words.includes(text);
      if (!item.hidden) shown++;
    }
    group.hidden = shown === before;
    if (text) group.open = true;
  }
  filter.querySelector('output').value = shown.toLocaleString('en-US') + ' shown';
}
if (filter) {
  filter.hidden = false;
  filter.addEventListener('input', applyFilter);
}
function reveal(hash) {
  const target = document.getElementById(hash.slice(1));
  if (!target) return;
  if (target.hidden) {
    for (const input of all('input', filter)) input.type === 'search' ? (input.value = '') : (input.checked = true);
    applyFilter();
  }
  for (let around = target; around; around = around.parentElement) if (around.matches('details')) around.open = true;
}
addEventListener('click', (event) => reveal(event.target.closest('a')?.hash ?? ''));
reveal(location.hash);
let folded = [];
addEventListener('beforeprint', () => {
  for (const each of all('details:not([open])')) folded.push(Object.assign(each, { open: true }));
});
addEventListener('afterprint', () => {
  for (const each of folded.splice(0)) each.open = false;
});
`;
