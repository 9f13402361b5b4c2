// Keeps each part of a page that has a data-live address up to date. Pages work without it.
"use strict";

const TITLE = document.title;
const PAUSE_MILLISECONDS = 2000;
// So that a press which was meant for what was there does not land on what replaces it.
const SETTLING_MILLISECONDS = 700;

async function refresh(part) {
  const response = await fetch(part.dataset.live);
  if (response.status === 401) {
    location.assign("/sign-in");
  }
  if (!response.ok) {
    throw new Error(response.statusText);
  }
  const fresh = document.createElement("template");
  fresh.innerHTML = await response.text();
  if (fresh.innerHTML.trim() !== part.shown) {
    part.shown = fresh.innerHTML.trim();
    replace(part, fresh.content);
    // A call for staff also shows on the tab, since the page may be behind another.
    document.title = document.querySelector("#banner .question strong")?.textContent ?? TITLE;
  }
}

// The controls of a part, by what stays the same about each from one update to the next.
function controlsOf(part) {
  const controls = [...part.querySelectorAll("a, button, summary, input:not([type=hidden])")];
  return new Map(controls.map((control) => {
    const button = control.form?.querySelector("button") ?? control;
    const purpose = control.href ?? button.ariaLabel ?? button.textContent;
    return [JSON.stringify([purpose, control.form?.elements.subject?.value, control.name]), control];
  }));
}

// The focus and what has been typed stay with their controls, for as long as those are there.
function replace(part, content) {
  const before = controlsOf(part), focused = document.activeElement;
  const wordsBefore = part.textContent;
  part.replaceChildren(content);
  // A progress bar that has moved on leaves each button where it was.
  if (part.textContent !== wordsBefore || !part.querySelector("progress")) {
    part.changedAt = performance.now();
  }
  for (const [key, control] of controlsOf(part)) {
    const old = before.get(key);
    if (old instanceof HTMLInputElement) {
      control.replaceWith(old);
    }
    if (old === focused) {
      (old.isConnected ? old : control).focus({ preventScroll: true });
    }
  }
}

function sayIfLost(isLost) {
  let note = document.querySelector(".lost");
  if (isLost && !note) {
    note = Object.assign(document.createElement("p"), { className: "lost", role: "alert" });
    note.textContent = document.body.dataset.lost;
    document.querySelector("main").prepend(note);
  } else if (!isLost) {
    note?.remove();
  }
}

async function keepUpToDate(part) {
  await refresh(part).then(() => sayIfLost(false), () => sayIfLost(true));
  setTimeout(keepUpToDate, PAUSE_MILLISECONDS, part);
}

for (const part of document.querySelectorAll("[data-live]")) {
  part.shown = part.innerHTML.trim();
  part.addEventListener("submit", (event) => {
    if (performance.now() - part.changedAt < SETTLING_MILLISECONDS) {
      event.preventDefault();
    }
  });
  setTimeout(keepUpToDate, "atOnce" in part.dataset ? 0 : PAUSE_MILLISECONDS, part);
}
