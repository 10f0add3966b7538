// SVG drawings, turned into bitmaps once at each size that is needed.

const LARGEST = 1024;
const sprites = new Map();

export const drawingUrl = (drawing) => `/drawings/${drawing.replace(/(\?|$)/, ".svg$1")}`;

export function spriteOf(url) {
  if (!sprites.has(url)) sprites.set(url, { image: Object.assign(new Image(), { src: url }), sizes: new Map() });
  const sprite = sprites.get(url);
  return sprite.image.complete && sprite.image.naturalWidth ? sprite : null;
}

/** Draws a sprite standing on this point, this many pixels tall. */
export function stand(pen, { image, sizes }, x, y, height) {
  const shape = image.naturalWidth / image.naturalHeight;
  const width = height * shape;
  if (height < 1 || x + width < 0 || x - width > pen.canvas.width) return;
  const size = Math.min(LARGEST, 2 ** Math.ceil(Math.log2(Math.max(height, 16))));
  if (!sizes.has(size)) {
    const bitmap = Object.assign(document.createElement("canvas"), { width: Math.ceil(size * shape), height: size });
    bitmap.getContext("2d").drawImage(image, 0, 0, bitmap.width, size);
    sizes.set(size, bitmap);
  }
  pen.drawImage(sizes.get(size), x - width / 2, y - height, width, height);
}
