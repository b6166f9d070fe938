// The front page: recent jobs, and a button that submits the example.

import { byId, html, show } from "./dom.js";
import { ask, fieldOf, notFromService } from "./service.js";

export class IndexPage {
  constructor() {
    byId("submit").onclick = () => this.submit();
  }

  update({ example }) {
    this.example = example;
  }

  async submit() {
    byId("submit").disabled = true;
    try {
      const id = fieldOf(await ask("placements", {
        method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(this.example),
      }), "id");
      if (!id) throw notFromService();
      location.assign(`placements/${encodeURIComponent(id)}/report`);
    } catch (error) {
      show(byId("refusal"), html("p", { class: "notice" }, `The example was not accepted. ${error.message}`));
    }
    byId("submit").disabled = false;
  }
}
