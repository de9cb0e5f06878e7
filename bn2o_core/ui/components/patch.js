/** @typedef {import("./messages.js").Node} Tagged */
/** @typedef {string | Tagged} Written */

/**
 * Changes elements in place, so that the focus and typed text survive.
 * @param {Element} parent
 * @param {Written[]} nodes
 */
export function patch(parent, nodes) {
  nodes.forEach((node, at) => {
    const old = parent.childNodes[at];
    const place = (/** @type {Node} */ made) => (old ? old.replaceWith(made) : parent.append(made));
    if (typeof node === "string") {
      if (!(old instanceof Text && old.data === node)) place(new Text(node));
      return;
    }
    const { 0: name, 1: attributes, 2: children } = node;
    const space = name === "svg" ? "http://www.w3.org/2000/svg" : parent.namespaceURI;
    const fits = old instanceof Element && old.localName === name;
    const made = fits ? old : document.createElementNS(space, name);
    for (const key of made.getAttributeNames()) {
      if (!(key in attributes) && key !== "open") made.removeAttribute(key);
    }
    for (const [key, value] of Object.entries(attributes)) {
      if (made.getAttribute(key) !== value) made.setAttribute(key, value);
    }
    if (!fits) place(made);
    patch(made, children);
  });
  while (parent.childNodes.length > nodes.length) parent.lastChild?.remove();
}
