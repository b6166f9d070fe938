// Calls to the service that the page came from. Whatever goes wrong becomes a sentence.

// A page that was saved has no service, and its links to one lead nowhere.
export const isSaved = location.protocol === "file:";

class ServiceTrouble extends Error {
  constructor(sentence, status) {
    super(sentence);
    this.status = status;
  }
}

export async function ask(relative, options) {
  // fetch() refuses an address that carries a user and password, as the page's own may.
  const address = new URL(relative, location.origin + location.pathname + location.search);
  let reply, text;
  try {
    reply = await fetch(address, options);
    text = await reply.text();
  } catch {
    throw new ServiceTrouble("The service cannot be reached.");
  }
  if (reply.ok) return text;
  throw new ServiceTrouble(fieldOf(text, "detail") ?? `The service, or a proxy before it, answered ${reply.status}.`, reply.status);
}

// A proxy answers in its own way, which need not be JSON.
export function fieldOf(text, name) {
  try {
    return JSON.parse(text)[name];
  } catch {
    return undefined;
  }
}

export const notFromService = () => new ServiceTrouble("Something other than the service answered, such as a login page.");
