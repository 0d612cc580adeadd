// Draws the last seconds of every channel. All share one scale, so that their amplitudes can be compared.
import { byId, write } from "./dom.js";

const N_COLUMNS = 250;
const LEFT = 28; // pixels for the channels' numbers
const columns = []; // each has the lows, the highs and the envelopes of all channels
let scale = 0;

export function drawScope(fresh, nChannels) {
  columns.push(...fresh);
  columns.splice(0, columns.length - N_COLUMNS);
  let largest = 0;
  for (const [lows, highs] of columns) {
    largest = Math.max(largest, ...highs, ...lows.map((low) => -low));
  }
  scale = Math.max(largest, 0.9995 * scale); // it shrinks slowly, so that rest looks quiet
  write("scale", `The last 5 seconds. Each row reaches ±${scale.toPrecision(2)}.`);

  const canvas = byId("scope");
  const width = canvas.clientWidth;
  const rowHeight = Math.max(24, Math.min(160, 400 / nChannels));
  canvas.width = width * devicePixelRatio;
  canvas.height = rowHeight * nChannels * devicePixelRatio;
  const pen = canvas.getContext("2d");
  pen.scale(devicePixelRatio, devicePixelRatio);
  const step = (width - LEFT) / N_COLUMNS;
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
