/** The colours of a figure. */
export interface Theme {
  text: string;
  muted: string;
  grid: string;
  background: string;
  font: string;
  /** The grid of a 3D scene, which cannot be translucent. */
  frame: string;
  good: string;
  caution: string;
  bad: string;
  /** For series, in order. They differ in lightness as well as hue. */
  palette: string[];
  /** For the drawing's materials. */
  metals: string[];
}

const FONT = 'system-ui, "Segoe UI", Helvetica, Arial, sans-serif';

export const LIGHT: Theme = {
  text: '#24292f',
  muted: '#656d76',
  grid: 'rgba(0, 0, 0, 0.09)',
  background: '#ffffff',
  font: FONT,
  frame: '#d0d4d9',
  good: '#1a7f37',
  caution: '#9a6700',
  bad: '#cf222e',
  palette: ['#0b69c7', '#d9640a', '#12876f', '#a03fb8', '#8a7400', '#d1427f', '#0d94b8', '#6a58d6', '#5c8a1c', '#8c564b'],
  metals: ['#aab4bf', '#dcc9a0', '#a9c9bd', '#c8b4d1', '#d6b0a6'],
};

export const DARK: Theme = {
  text: '#cccccc',
  muted: '#9d9d9d',
  grid: 'rgba(255, 255, 255, 0.1)',
  background: '#1f1f1f',
  font: FONT,
  frame: '#555555',
  good: '#56c271',
  caution: '#e2b340',
  bad: '#ff6b66',
  palette: ['#4daafc', '#ffa047', '#3fcfae', '#d48cf0', '#e0cf55', '#ff86b8', '#7fdcf5', '#a39bff', '#a5d46a', '#d1a190'],
  metals: ['#66727f', '#7d6f4e', '#4f7468', '#716080', '#805d54'],
};

/** Of a `#rrggbb` colour. */
export function translucent(color: string, opacity: number): string {
  const [red, green, blue] = [1, 3, 5].map(start => parseInt(color.slice(start, start + 2), 16));
  return `rgba(${red}, ${green}, ${blue}, ${opacity})`;
}
