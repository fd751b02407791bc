// @ts-check
"use strict";

(() => {
  /** @type {number | undefined} */
  let retry;

  /** @param {string} url @param {boolean} isNewStep */
  function keepInUrl(url, isNewStep) {
    clearTimeout(retry);
    if (new URL(url, location.href).pathname !== location.pathname) return;
    try {
      history[isNewStep ? "pushState" : "replaceState"](history.state, "", url);
    } catch {
      // Safari allows only so many changes in ten seconds, which a slider can exceed.
      retry = setTimeout(() => keepInUrl(url, isNewStep), 1000);
    }
  }

  // The live page replaces the prerendered one. What was typed or opened before that is put back.
  function keepEarlyInput() {
    /** @type {Map<string, string | boolean>} */
    const early = new Map();
    const done = new AbortController();
    let focused = "";
    /** @param {Element} element */
    const selectorOf = element => element instanceof HTMLInputElement && element.type === "radio"
      ? `[name="${CSS.escape(element.name)}"][value="${CSS.escape(element.value)}"]`
      : element.id && `#${CSS.escape(element.id)}`;
    /** @param {string} name */
    const forgetChoicesOf = name => document.getElementsByName(name).forEach(radio => early.delete(selectorOf(radio)));

    for (const type of ["input", "toggle", "focusin"]) {
      document.addEventListener(type, event => {
        const field = /** @type {HTMLInputElement & HTMLDetailsElement} */ (event.target);
        const selector = selectorOf(field);
        if (!selector || field.type === "file") return;
        if (type === "input" && field.type === "radio") forgetChoicesOf(field.name);
        if (type === "focusin") focused = selector;
        else if (type === "toggle") early.set(selector, field.open);
        else early.set(selector, ["radio", "checkbox"].includes(field.type) ? field.checked : field.value);
      }, { capture: true, signal: done.signal });
    }

    new MutationObserver((_, observer) => {
      if (!document.querySelector("[data-interactive]")) return;
      observer.disconnect();
      done.abort();
      for (const [selector, value] of early) {
        const field = /** @type {(HTMLInputElement & HTMLDetailsElement) | null} */ (document.querySelector(selector));
        if (!field) continue;
        if (typeof value === "string") field.value = value;
        else field[field.tagName === "DETAILS" ? "open" : "checked"] = value;
        for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
      }
      if (focused) /** @type {HTMLElement | null} */ (document.querySelector(focused))?.focus();
    }).observe(document.body, { childList: true, subtree: true });
  }

  // The inputs are in the URL, so a reload brings the page back whole once the server answers again.
  function reloadWhenBack() {
    const reload = () => fetch("health")
      .then(answer => answer.ok ? location.reload() : Promise.reject())
      .catch(() => setTimeout(reload, 2000));
    const banner = document.getElementById("components-reconnect-modal");
    banner?.addEventListener("components-reconnect-state-changed", event => {
      if (["failed", "rejected"].includes(/** @type {CustomEvent} */ (event).detail.state)) reload();
    });
  }

  // As a stream, because a pasted table can be larger than one message to the server may be.
  /** @param {HTMLTextAreaElement} field */
  const bytesOf = field => new TextEncoder().encode(field.value + "\n");

  /** @param {string} name @param {string} edits @param {string} draft Empty to forget it. */
  function keepDraft(name, edits, draft) {
    try {
      if (draft) sessionStorage.setItem(`draft:${name}`, JSON.stringify({ edits, draft }));
      else sessionStorage.removeItem(`draft:${name}`);
    } catch {
      // The browser's storage is off or full; the form works without it.
    }
  }

  /** @param {string} name @param {string} edits */
  function draftOf(name, edits) {
    let kept;
    try {
      kept = JSON.parse(sessionStorage.getItem(`draft:${name}`) ?? "null");
    } catch {
      // As above.
    }
    return new TextEncoder().encode(kept?.edits === edits ? kept.draft : "{}");
  }

  // For when the control that had the focus is gone.
  function focusHeading() {
    const heading = document.querySelector("h1");
    heading?.setAttribute("tabindex", "-1");
    heading?.focus();
  }

  // A control that goes away when pressed names the one that takes the focus from it.
  function handOnFocus() {
    /** @type {HTMLElement | null} */
    let pressed = null;
    document.addEventListener("click", event => {
      pressed = /** @type {Element} */ (event.target).closest("[data-focus-next]");
    }, { capture: true });
    new MutationObserver(() => {
      if (!pressed || pressed.isConnected) return;
      if (document.activeElement === document.body) document.getElementById(pressed.dataset.focusNext ?? "")?.focus();
      pressed = null;
    }).observe(document.body, { childList: true, subtree: true });
  }

  /** @type {WeakMap<HTMLInputElement, File>} */
  const chosenFiles = new WeakMap();

  // The field is emptied, so that the same file can be chosen again once it is mended.
  /** @param {HTMLInputElement} field */
  function takeFile(field) {
    const file = field.files?.[0];
    if (!file) return null;
    chosenFiles.set(field, file);
    field.value = "";
    return { name: file.name, size: file.size };
  }

  // The page on the server learns of a failure by not getting the file.
  /** @param {HTMLInputElement} field @param {string} url */
  async function postFile(field, url) {
    await fetch(url, { method: "POST", body: chosenFiles.get(field) }).catch(() => null);
  }

  // Browsers allow the clipboard only over HTTPS, and some only straight after a click.
  /** @param {string} text */
  const copy = async text => await navigator.clipboard?.writeText(text).then(() => true, () => false) ?? false;

  /** @param {string} name @param {string} type @param {{ arrayBuffer(): Promise<ArrayBuffer> }} stream */
  async function saveFile(name, type, stream) {
    const href = URL.createObjectURL(new Blob([await stream.arrayBuffer()], { type }));
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  // A live page has answered already, so Enter only closes a phone's keyboard and leads to the answer.
  function showAnswerOnEnter() {
    document.addEventListener("submit", event => {
      if (!(/** @type {Element} */ (event.target).matches("[data-interactive] [data-url-form]"))) return;
      event.preventDefault();
      document.getElementById("answer")?.focus();
    });
  }

  // The staff's live forms are no HTML forms, so Enter would do nothing in them.
  function pressDefaultOnEnter() {
    document.addEventListener("keydown", event => {
      const field = event.target;
      if (event.key !== "Enter" || event.repeat || event.isComposing) return;
      if (!(field instanceof HTMLInputElement) || field.type !== "text") return;
      /** @type {HTMLElement | null | undefined} */ (field.closest(".card")?.querySelector("[data-default]"))?.click();
    });
  }

  const tariffCompare = { keepInUrl, bytesOf, keepDraft, draftOf, focusHeading, takeFile, postFile, copy, saveFile };
  Object.assign(window, { tariffCompare });
  showAnswerOnEnter();
  pressDefaultOnEnter();
  handOnFocus();
  keepEarlyInput();
  reloadWhenBack();
})();
