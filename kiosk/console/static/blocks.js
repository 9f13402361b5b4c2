// Loads the Block lists page again once the list has been read.
const asking = setInterval(async () => {
  const response = await fetch("/blocks/progress").catch(() => null);
  if (response && (response.status === 401 || (response.ok && !(await response.json()).working))) {
    clearInterval(asking);
    location.reload();
  }
}, 2000);
