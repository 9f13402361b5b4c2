// Moves the Block lists page's bar on, and loads the page again once the list has been read.
const asking = setInterval(async () => {
  const response = await fetch("/blocks/progress").catch(() => null);
  const job = response?.ok ? await response.json() : null;
  if (job?.working) {
    document.querySelector("progress").value = job.percent;
    if (!job.canStop) {
      document.querySelector("#stop")?.remove();
    }
  } else if (job || response?.status === 401) {
    clearInterval(asking);
    location.reload();
  }
}, 1000);
