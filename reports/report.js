// A link into a folded section opens it, in browsers that do not do so themselves.
function reveal() {
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  if (!target) return;
  for (let fold = target.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  target.hidden = false;
  target.tabIndex = -1;
  target.focus({preventScroll: true});
  target.scrollIntoView();
}
addEventListener("hashchange", reveal);
reveal();
