// The front page: recent jobs, and a button that submits the example.

import { address, byId, html, show } from "./dom.js";

export class IndexPage {
  constructor() {
    byId("submit").onclick = () => this.submit();
  }

  update({ example }) {
    this.example = example;
    for (const time of document.querySelectorAll("time")) {
      time.textContent = new Date(time.dateTime).toLocaleString([], { dateStyle: "medium", timeStyle: "medium" });
    }
  }

  async submit() {
    byId("submit").disabled = true;
    try {
      const reply = await fetch(address("placements"), {
        method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(this.example),
      });
      const body = await reply.json();
      if (!reply.ok) throw new Error(body.detail);
      location.assign(`placements/${encodeURIComponent(body.id)}/report`);
    } catch (error) {
      show(byId("refusal"), html("p", { class: "notice" }, `The example was not accepted: ${error.message}`));
    }
    byId("submit").disabled = false;
  }
}
