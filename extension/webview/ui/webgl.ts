function release(context: WebGLRenderingContext | null | undefined): void {
  context?.getExtension('WEBGL_lose_context')?.loseContext();
}

let available: boolean | undefined;

/** It may be missing, as on a remote desktop without a GPU. */
export function hasWebGl(): boolean {
  if (available === undefined) {
    const context = document.createElement('canvas').getContext('webgl');
    available = context !== null;
    release(context);
  }
  return available;
}

/** Runs `purge` and gives a plot's contexts back at once. Plotly leaves that to the garbage collector, and a page gets only about 16. */
export function releasingContexts(plot: HTMLElement, purge: () => void): void {
  const contexts = [...plot.querySelectorAll<HTMLCanvasElement>('.gl-container canvas')].map(canvas => canvas.getContext('webgl'));
  purge();
  contexts.forEach(release);
}
