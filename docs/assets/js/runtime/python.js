/**
 * Passes a request to `calc.browser.handle`. The first call starts Python, and so does the first call after a
 * failure. Replies come in the order of the calls; an error's message is written for the reader.
 * @param {object} request
 * @returns {Promise<any>}
 */
export function callPython(request) {
  return window.driveline.callPython(request); // It lives in early.js, which may have started it already.
}
