// Waits for a newer report and swaps in only the parts that differ, so the page keeps its place.
let version = document.currentScript.dataset.version;
// A reload keeps its place, and an address with an anchor has chosen one.
let isPlaced = location.hash !== "" || performance.getEntriesByType("navigation")[0]?.type === "reload";

// Once, as soon as there is a report: the first page may hold only errors.
function openOnSummary() {
  const summary = document.getElementById("riepilogo");
  if (!isPlaced) summary?.scrollIntoView();
  isPlaced = document.querySelector("main") !== null;
}

function patch(current, fresh) {
  const olds = [...current.children], news = [...fresh.children];
  news.forEach((node, index) => {
    const old = olds[index];
    if (node.hasAttribute("data-same")) return;
    if (!old) current.append(node);
    else if (old.tagName === node.tagName && ["MAIN", "SECTION", "NAV"].includes(old.tagName)) {
      if (old.isEqualNode(node)) return;
      old.className = node.className;
      patch(old, node);
    } else if (!old.isEqualNode(node)) old.replaceWith(node);
  });
  olds.slice(news.length).forEach((old) => old.remove());
}

function show(html) {
  const fresh = new DOMParser().parseFromString(html, "text/html");
  const styles = (page) => [...page.head.querySelectorAll("style")].map((each) => each.textContent).join();
  if (styles(fresh) && styles(fresh) !== styles(document)) {
    if (!isPlaced) history.replaceState(null, "", "#riepilogo");
    return location.reload();
  }
  const position = scrollY;
  version = fresh.querySelector("script[data-version]").dataset.version;
  document.title = fresh.title;
  patch(document.body, fresh.body);
  scrollTo(scrollX, position);
  openOnSummary();
}

addEventListener("DOMContentLoaded", async () => {
  await document.fonts.ready;
  openOnSummary();
  for (;;) {
    try {
      const response = await fetch("/?dopo=" + version);
      if (response.status === 200) show(await response.text());
      document.body.classList.remove("staccata");
    } catch {
      document.body.classList.add("staccata"); // the preview has stopped: the page may be stale
      await new Promise((resume) => setTimeout(resume, 1000));
    }
  }
});
