/** Resolves once the observers have heard of all that has changed. */
export const settle = (window) =>
  new Promise((resolve) => {
    const later = (run) => (window.requestAnimationFrame ?? setTimeout).call(window, () => setTimeout(run, 0));
    later(() => later(resolve));
  });

/** Gives the errors that reach the window while `run` does, and keeps them from the test runner. */
export async function errorsDuring(window, run) {
  const errors = [];
  const { onerror } = window;
  const listener = (event) => {
    errors.push(event);
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  window.onerror = null;
  window.addEventListener('error', listener, true);
  try {
    await run();
  } finally {
    window.removeEventListener('error', listener, true);
    window.onerror = onerror;
  }
  return errors;
}
