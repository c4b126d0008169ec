// Where a browser keeps the site for use without a network: the offline zip, whole, in its cache storage.
// One file is one consistent version, and one download instead of thousands.

/** @param {string} root the site's address */
export function keptCopy(root) {
  return { cacheName: `driveline-kept ${root}`, url: new URL("driveline-handbook-offline.zip", root).href };
}
