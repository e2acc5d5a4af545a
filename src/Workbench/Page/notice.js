// The banner for what went wrong outside the form: a file that is refused, or a download that fails.

import { byId, fill, messages } from "./dom.js";

export function notify(errors, warnings = []) {
  fill(byId("notice-text"), messages(errors, warnings));
  byId("notice").hidden = errors.length + warnings.length === 0;
}

export const reporting = work => work.catch(failure => notify(failure.errors ?? [{ text: failure.message }], failure.warnings));

byId("dismiss").addEventListener("click", () => notify([]));
