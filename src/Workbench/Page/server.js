// Requests to the workbench's server. Every failure becomes a Refusal.

export class Refusal extends Error {
  constructor({ errors, warnings = [] }) {
    super(errors[0].text);
    Object.assign(this, { errors, warnings });
  }

  static of = text => new Refusal({ errors: [{ text }] });
}

async function request(path, method, body) {
  const options = body ? { method, headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) } : { method };
  const response = await fetch(`api/${path}`, options).catch(() => {
    throw Refusal.of("The server does not answer. Is \"geotherm serve\" still running?");
  });
  if (response.ok) return response;
  throw await response.json().then(refusal => new Refusal(refusal), () => Refusal.of(`The server answered ${response.status}.`));
}

export const ask = async (path, body, method = body ? "POST" : "GET") => (await request(path, method, body)).json();

export async function download(path, body, name) {
  const file = await (await request(path, body ? "POST" : "GET", body)).blob();
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
