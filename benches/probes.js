// Instruments that run inside the page. They are text, because they use the page's globals.

/** Before the page's own code: records each frame's time and cost, and finds the engine's memory. */
export const INSTRUMENTS = `{
  window.frameLog = [];
  window.nextFrame = ((request) => () => new Promise((resolve) => request(resolve)))(requestAnimationFrame);
  const request = requestAnimationFrame;
  window.requestAnimationFrame = (callback) => request((now) => {
    const start = performance.now();
    callback(now);
    frameLog.push({ now, start, cost: performance.now() - start });
  });
  WebAssembly.Instance = class extends WebAssembly.Instance {
    constructor(...args) { super(...args); window.engineMemory ??= this.exports.memory; }
  };
}`;

/**
 * Moves a slider across its track, once a frame, and gives the cost of each change and its frame.
 * @param {string} name
 */
export const dragCosts = (name) => `(async () => {
  const slider = document.querySelector("[name=${name}]");
  const costs = [];
  for (let i = 0; i <= 100; i++) {
    await new Promise((resolve) => setTimeout(resolve));
    const start = performance.now();
    slider.value = slider.max - ((slider.max - slider.min) * i) / 100;
    slider.dispatchEvent(new Event("input"));
    const handling = performance.now() - start;
    await nextFrame();
    costs.push(handling + frameLog.at(-1).cost);
  }
  return costs;
})()`;

/**
 * Waits for the sweep to have this many networks, and gives the time since the page was opened.
 * @param {number} networks
 */
export const sweepTime = (networks) => `(async () => {
  while (!(parseInt(document.querySelector("[data-text=sweep]").textContent) >= ${networks})) {
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  return performance.now();
})()`;
