// Building elements. Text always goes in as text, never as markup.

/**
 * @param {string} tag with its classes, as in "div.panel.top"
 * @param {Record<string, any>} attributes those that begin with "on" are listeners
 * @param {...(Node | string)} children
 * @returns {HTMLElement}
 */
export function element(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const built = document.createElement(name);
  built.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) built.addEventListener(key.slice(2), value);
    else built.setAttribute(key, value);
  }
  built.append(...children);
  return built;
}

/** A reason from Python or from rules.js, as a sentence. @param {string} text */
export function sentence(text) {
  return text[0].toUpperCase() + text.slice(1).replace(/\.?$/, ".");
}
