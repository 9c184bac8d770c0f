/** Reads the nodes at which a bearing sheet goes, such as "7, 48". */
export function parseNodes(text: string): number[] | undefined {
  const parts = text.trim().split(/\s*[,;]\s*|\s+/);
  return parts.every(part => /^\d{1,9}$/.test(part)) ? [...new Set(parts.map(Number))] : undefined;
}
