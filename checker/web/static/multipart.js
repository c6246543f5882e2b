// JSON with files, to and from the server. checker/web/server/multipart.py is the other end.

/**
 * The body of a request.
 * @param {object} content
 * @param {[string, Blob][]} files each with its path
 */
export function pack(content, files) {
  if (!files.length) return JSON.stringify(content);
  const form = new FormData();
  form.append("json", JSON.stringify(content));
  for (const [path, file] of files) form.append("files", file, encodeURIComponent(path));
  return form;
}

/**
 * A reply's JSON, with a blob for each path under `files`.
 * @param {Response} response
 */
export async function unpack(response) {
  if (!response.headers.get("content-type")?.startsWith("multipart/")) {
    return { ...(await response.json()), files: {} };
  }
  const form = await response.formData();
  const parts = /** @type {File[]} */ (form.getAll("files"));
  const files = Object.fromEntries(parts.map((file) => [decodeURIComponent(file.name), file]));
  return { ...JSON.parse(String(form.get("json"))), files };
}
