// Shows the latest conversion. Whatever came from the user's file goes into the page as textContent, never as markup.
const pollMilliseconds = 400;
const playerSettings = { autoplay: "on", letterbox: "on", splashScreen: false, unmuteOverlay: "hidden" };

const element = id => document.getElementById(id);
const [drawing, rendering] = element("source").children;
const player = window.RufflePlayer?.newest().createPlayer();

let revision = 0;
let movie = null;
let heldFrame = null;
let startTime = 0;

const count = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
const rounded = number => Number(number.toFixed(2));

/** Runs a slow task for one value at a time, skipping the values that were overtaken meanwhile. */
function latestOnly(task) {
  let wanted;
  let running = Promise.resolve();
  return value => {
    if (value === wanted) return;
    wanted = value;
    running = running.then(() => value === wanted && task(value)).catch(console.error);
  };
}

const loadMovie = latestOnly(async url => {
  await player?.ruffle().load({ url, ...playerSettings });
  startTime = performance.now();
});

const loadRendering = latestOnly(url => Object.assign(rendering, { src: url }).decode());

function showFrame(frame) {
  element("frame").value = frame;
  element("frame-number").textContent = `${frame} / ${movie.frames}`;
  if (drawing.hidden) loadRendering(`/source.png?frame=${frame}&revision=${movie.revision}`);
  else drawing.contentDocument?.documentElement?.setCurrentTime?.((movie.firstFrame + frame - 2) / movie.frameRate);
}

/** Stops on a frame, or with null plays from the start. */
function hold(frame) {
  heldFrame = frame;
  startTime = performance.now();
  element("play").textContent = frame ? "Play" : "Pause";
  loadMovie(`/movie.swf?revision=${movie.revision}${frame ? `&frame=${frame}` : ""}`);
  showFrame(frame ?? 1);
}

function followPlayback() {
  if (movie?.frames > 1 && !heldFrame) {
    const played = Math.floor((performance.now() - startTime) / 1000 * movie.frameRate);
    const { frames, loopStart } = movie;
    showFrame(1 + (played < frames ? played : loopStart + (played - loopStart) % (frames - loopStart)));
  }
  requestAnimationFrame(followPlayback);
}

function fitDrawing() {
  if (!movie) return;
  const { width, height } = movie.source;
  Object.assign(drawing.style, { width: `${width}px`, height: `${height}px`, scale: element("source").clientWidth / width });
}

/** The browser draws an SVG source itself. A model, or an SVG that the browser refuses, is drawn by Vector. */
function chooseSource() {
  const root = drawing.contentDocument?.documentElement;
  const browserDraws = Boolean(movie.source.address && root?.pauseAnimations && !root.querySelector("parsererror"));
  [drawing.hidden, rendering.hidden] = [!browserDraws, browserDraws];
  if (browserDraws) root.pauseAnimations();
  showFrame(heldFrame ?? 1);
}

function showMovie() {
  const timing = movie.frames > 1 ? ` · ${count(movie.frames, "frame")} at ${rounded(movie.frameRate)} fps` : "";
  element("facts").textContent = `${rounded(movie.width)} × ${rounded(movie.height)}${timing}`;
  element("source-size").textContent = count(movie.source.bytes, "byte");
  element("movie-size").textContent = count(movie.bytes, "byte");
  element("pictures").style.setProperty("--aspect", movie.width / movie.height);
  element("pictures").style.setProperty("--stage", movie.background);
  element("pictures").hidden = false;
  element("timeline").hidden = movie.frames === 1;
  element("frame").max = movie.frames;
  fitDrawing();
  if (movie.source.address) drawing.contentWindow.location.replace(`${movie.source.address}?revision=${movie.revision}`);
  else chooseSource();
  hold(heldFrame && Math.min(heldFrame, movie.frames));
}

function diagnosticRow({ isError, code, message, line }) {
  const row = element("diagnostic").content.firstElementChild.cloneNode(true);
  row.classList.toggle("error", isError);
  [code, message, line ? `line ${line}` : ""].forEach((text, column) => row.children[column].textContent = text);
  return row;
}

function showStatus(text, isError) {
  element("status").textContent = text;
  element("status").classList.toggle("error", isError);
}

function show(state) {
  const failed = state.movie?.revision !== state.revision;
  const warnings = state.diagnostics.length ? count(state.diagnostics.length, "warning") : "No warnings";
  showStatus(`${failed ? "Cannot convert" : warnings} · watching for changes`, failed);
  element("diagnostics").replaceChildren(...state.diagnostics.map(diagnosticRow));
  element("pictures").classList.toggle("stale", failed);
  revision = state.revision;
  movie = state.movie;
  if (movie) showMovie();
}

async function poll() {
  const state = await fetch("/state.json").then(reply => reply.json()).catch(() => null);
  if (!state) return showStatus("The preview has stopped", true);
  if (state.revision !== revision) show(state);
  setTimeout(poll, pollMilliseconds);
}

if (player) element("movie").replaceChildren(player);
drawing.addEventListener("load", () => movie && chooseSource());
element("frame").addEventListener("input", () => hold(element("frame").valueAsNumber));
element("play").addEventListener("click", () => hold(heldFrame ? null : element("frame").valueAsNumber));
new ResizeObserver(fitDrawing).observe(element("source"));
followPlayback();
poll();
