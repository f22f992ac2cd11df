// Makes a photograph smaller before it is uploaded, so that a whole class can send theirs in an exam's last minutes.

// The server keeps no more than this of a page that is shaped like a sheet of paper.
const PIXELS = 2060 * 1545;
const SMALL_ENOUGH = 1 << 20;

/** Returns a smaller JPEG, or the file itself if it is small, is no photograph, or cannot be decoded by this browser. */
export async function shrink(file) {
  const taken = ["image/jpeg", "image/png"].includes(file.type);
  if (!file.type.startsWith("image/") || (taken && file.size < SMALL_ENOUGH)) {
    return file;
  }
  try {
    const photo = await createImageBitmap(file, { imageOrientation: "from-image" });
    const scale = Math.min(1, Math.sqrt(PIXELS / photo.width / photo.height));
    const size = { width: Math.round(photo.width * scale), height: Math.round(photo.height * scale) };
    const canvas = Object.assign(document.createElement("canvas"), size);
    const pen = Object.assign(canvas.getContext("2d"), { fillStyle: "white", imageSmoothingQuality: "high" });
    pen.fillRect(0, 0, size.width, size.height);
    // A browser that guards against fingerprinting gives noise in place of a canvas's pixels.
    if (pen.getImageData(0, 0, 4, 1).data.some((level) => level < 250)) {
      return file;
    }
    pen.drawImage(photo, 0, 0, size.width, size.height);
    photo.close();
    const smaller = await new Promise((resolve) => canvas.toBlob(resolve, "image/jpeg", 0.92));
    return smaller && (smaller.size < file.size || !taken) ? smaller : file;
  } catch (error) {
    console.warn("This browser cannot shrink the picture, so it is sent as it is.", error);
    return file;
  }
}
