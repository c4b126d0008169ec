/** Files that the reader picks, made ready for Python. */

const LARGEST_FILE_MB = 50;

/**
 * Take the picked file out of its input, so that the same one can be picked again.
 * @param {HTMLInputElement} picker
 * @returns {Promise<{name: string, base64: string} | null>}
 */
export async function takeFile(picker) {
  const file = picker.files?.[0];
  if (!file) return null;
  try {
    if (file.size > LARGEST_FILE_MB * 2 ** 20)
      throw new Error(`${file.name} is larger than ${LARGEST_FILE_MB} MB.`);
    const reader = new FileReader();
    await new Promise((resolve, reject) => {
      reader.onload = resolve;
      reader.onerror = () => reject(new Error(`${file.name} could not be read.`));
      reader.readAsDataURL(file);
    });
    return { name: file.name, base64: String(reader.result).split("base64,")[1] ?? "" };
  } finally {
    picker.value = "";
  }
}
