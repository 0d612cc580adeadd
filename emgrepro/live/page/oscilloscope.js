// Draws the last seconds of every channel. All share one scale, so that their amplitudes can be compared.
import { byId, write } from "./dom.js";

const N_COLUMNS = 250;
const LEFT = 28; // pixels for the channels' numbers
const latest = []; // each column has the lows, the highs and the envelopes of all channels
let liveScale = 0;

function largestOf(columns) {
  let largest = 0;
  for (const [lows, highs] of columns) {
    largest = Math.max(largest, ...highs, ...lows.map((low) => -low));
  }
  return largest;
}

export function drawScope(fresh, nChannels) {
  latest.push(...fresh);
  latest.splice(0, latest.length - N_COLUMNS);
  liveScale = Math.max(largestOf(latest), 0.9995 * liveScale); // slowly, so that rest looks quiet
  write("scale", `The last 5 seconds. Each row reaches ±${+liveScale.toPrecision(2)}.`);
  draw(byId("scope"), latest, { nChannels, nColumns: N_COLUMNS, scale: liveScale, share: 0.45 });
}

// Gives its scale, which is the live picture's unless the take is larger.
export function drawTake(columns) {
  const scale = Math.max(largestOf(columns), liveScale);
  const nChannels = columns[0][0].length;
  draw(byId("take-scope"), columns, { nChannels, nColumns: columns.length, scale, share: 0.35 });
  return scale;
}

// It takes about this share of the window's height.
function draw(canvas, columns, { nChannels, nColumns, scale, share }) {
  const width = canvas.clientWidth;
  const rowHeight = Math.max(16, Math.min(160, (share * innerHeight) / nChannels));
  canvas.width = width * devicePixelRatio;
  canvas.height = rowHeight * nChannels * devicePixelRatio;
  const pen = canvas.getContext("2d");
  pen.scale(devicePixelRatio, devicePixelRatio);
  const step = (width - LEFT) / nColumns;
  const x = (position) => width - step * (columns.length - position);
  for (let channel = 0; channel < nChannels; channel++) {
    const y = (value) => rowHeight * (channel + 0.5 - (0.48 * value) / (scale || 1));
    pen.fillStyle = "#a8a8a8";
    columns.forEach(([lows, highs], position) => {
      const top = y(highs[channel]);
      pen.fillRect(x(position), top, step + 0.3, Math.max(0.7, y(lows[channel]) - top));
    });
    pen.beginPath();
    columns.forEach(([, , envelopes], position) => pen.lineTo(x(position), y(envelopes[channel])));
    Object.assign(pen, { strokeStyle: "#0072b2", lineWidth: 2, fillStyle: "#222" });
    pen.stroke();
    pen.font = "13px system-ui, sans-serif";
    pen.fillText(channel + 1, 6, y(0) + 4);
  }
}
