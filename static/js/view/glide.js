/** A figure that the server sends a few times a second, smoothed between. */
export class Glide {
  constructor(before, to, duration) {
    const start = performance.now();
    // A little longer than a frame, so that a late one does not make the train stutter.
    Object.assign(this, { from: before?.at(start) ?? to, to, start, duration: duration * 1.2 + 1 });
  }

  at(now) {
    return this.from + (this.to - this.from) * Math.min(1, Math.max(0, (now - this.start) / this.duration));
  }
}
