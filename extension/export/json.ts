/** JSON that is safe to print. `JSON.stringify` escapes the controls below U+0020, but not those from U+007F or the direction marks. */
export function inertJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g,
    sign => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
