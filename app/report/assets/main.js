// Starts the page and, while its job runs, keeps it current without losing the reader's place.

import { address, byId, html, readData, show } from "./dom.js";
import { IndexPage } from "./index.js";
import { PlacementPage } from "./placement.js";
import { TradeoffPage } from "./tradeoff.js";

const MIN_REFRESH_MS = 1000;

async function refresh(page) {
  const reply = await fetch(address(""), { cache: "no-cache" });
  if (reply.status === 404) {
    byId("summary").removeAttribute("data-live");
    throw new Error("This job has been deleted.");
  }
  if (!reply.ok) throw new Error(`The service answered ${reply.status}; trying again.`);
  const fresh = new DOMParser().parseFromString(await reply.text(), "text/html");
  const changed = fresh.getElementById("data").textContent !== byId("data").textContent;
  for (const id of ["links", "summary", "data"]) byId(id).replaceWith(fresh.getElementById(id));
  if (changed || page instanceof IndexPage) page.update(readData());
}

async function follow(page) {
  let pause = MIN_REFRESH_MS;
  while (byId("summary").hasAttribute("data-live")) {
    await new Promise((resume) => setTimeout(resume, pause));
    if (document.hidden) continue;
    const started = performance.now();
    const trouble = await refresh(page).catch((error) => error);
    show(byId("trouble"), trouble && html("p", { class: "notice" }, `Not up to date. ${trouble.message}`));
    // A large report must not keep the service and the browser busy all the time.
    pause = Math.max(MIN_REFRESH_MS, 4 * (performance.now() - started));
  }
}

const PAGES = { placement: PlacementPage, tradeoff: TradeoffPage, index: IndexPage };
const page = new PAGES[document.body.dataset.page]();
page.update(readData());
follow(page);
