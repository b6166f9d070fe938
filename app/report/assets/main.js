// Starts the page and, while its job runs, keeps it current without losing the reader's place.

import { byId, html, patch, readData, show } from "./dom.js";
import { IndexPage } from "./index.js";
import { PlacementPage } from "./placement.js";
import { ask, isSaved, notFromService } from "./service.js";
import { TradeoffPage } from "./tradeoff.js";

const MIN_REFRESH_MS = 1000;

function withLocalTimes(root) {
  for (const time of root.querySelectorAll("time")) {
    time.textContent = new Date(time.dateTime).toLocaleString([], { dateStyle: "medium", timeStyle: "medium" });
  }
  return root;
}

// Rows that arrive above the reader must not push down what is being read.
function keepingPlace(change) {
  const topOf = (element) => element.getBoundingClientRect().top;
  const anchor = scrollY > 0 && [...document.querySelectorAll("main [id]")].find((each) => topOf(each) > 0);
  const before = anchor && topOf(anchor);
  change();
  if (anchor?.isConnected) scrollBy(0, topOf(anchor) - before);
}

async function refresh(page) {
  const fresh = withLocalTimes(new DOMParser().parseFromString(await ask("", { cache: "no-cache" }), "text/html"));
  if (fresh.body.dataset.page !== document.body.dataset.page) throw notFromService();
  keepingPlace(() => {
    for (const part of document.querySelectorAll("[data-fresh]")) patch(part, fresh.getElementById(part.id));
  });
  const data = fresh.getElementById("data").textContent;
  if (data === byId("data").textContent) return;
  byId("data").textContent = data;
  page.update(readData());
}

function troubleNotice(trouble) {
  if (trouble.status !== 404) return html("p", { class: "notice" }, `Not up to date. ${trouble.message} Trying again.`);
  return html("p", { class: "notice" }, "This job has been deleted. ", html("a", { href: "../../" }, "Go to all placements."));
}

async function follow(page) {
  let pause = MIN_REFRESH_MS;
  while (byId("summary").hasAttribute("data-live")) {
    await new Promise((resume) => setTimeout(resume, pause));
    if (document.hidden) continue;
    const started = performance.now();
    const trouble = await refresh(page).catch((error) => error);
    show(byId("trouble"), trouble && troubleNotice(trouble));
    if (trouble?.status === 404) return;
    // A large report must not keep the service and the browser busy all the time.
    pause = Math.max(MIN_REFRESH_MS, 4 * (performance.now() - started));
  }
}

function start(Page) {
  document.body.classList.toggle("saved", isSaved);
  withLocalTimes(document);
  const page = new Page();
  page.update(readData());
  if (!isSaved) follow(page);
  else if (byId("summary").hasAttribute("data-live")) {
    show(byId("trouble"), html("p", { class: "notice" }, "This copy was saved while the job ran, and does not change."));
  }
}

start({ placement: PlacementPage, tradeoff: TradeoffPage, index: IndexPage }[document.body.dataset.page]);
