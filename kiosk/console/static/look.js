// Renews a template's preview and its line numbers as it is typed. The Preview button does without.
"use strict";

function followTyping(source, preview) {
  const TYPING_PAUSE_MILLISECONDS = 400;
  let timer, isAsking = false;

  async function renew() {
    if (isAsking) {
      return;
    }
    const asked = source.value;
    isAsking = true;
    try {
      const body = new URLSearchParams(new FormData(source.form));
      const response = await fetch(source.dataset.preview, { method: "POST", body, redirect: "error" });
      if (!response.ok) {
        throw new Error(response.statusText);
      }
      preview.innerHTML = await response.text();
    } catch {
      preview.textContent = document.body.dataset.lost;
    }
    isAsking = false;
    if (source.value === asked) {
      preview.ariaBusy = null;
    } else {
      renew();
    }
  }

  source.addEventListener("input", () => {
    const lines = source.value.split("\n");
    source.rows = lines.length + 1;
    source.previousElementSibling.textContent = lines.map((_line, index) => index + 1).join("\n");
    preview.ariaBusy = "true";
    clearTimeout(timer);
    timer = setTimeout(renew, TYPING_PAUSE_MILLISECONDS);
  });
}

for (const source of document.querySelectorAll("[data-preview]")) {
  followTyping(source, document.getElementById("preview"));
}
