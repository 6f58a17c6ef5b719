// A link to a subject opens its working, and the browser's Back button returns from it.
function openLinked() {
  const subject = location.hash.match(/^#subject-(\d+)$/);
  const details = subject && document.getElementById(subject[0].slice(1));
  if (!details) return;
  details.open = true;
  details.scrollIntoView();
  details.querySelector("summary").focus({ preventScroll: true });
  map?.choose(subject[1]);
}

function goTo(hash) {
  location.hash = hash;
  openLinked();
}

addEventListener("hashchange", openLinked);
document.addEventListener("click", ({ target }) => {
  if (target.dataset.show) map.show(target.dataset.show);
  else if (target.hash === location.hash) openLinked();
});
addEventListener("beforeprint", () => {
  for (const details of document.querySelectorAll(".more, .subject")) details.open = true;
});
openLinked();
