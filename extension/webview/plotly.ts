/** Plotly's core, which has the scatter trace, with only the other traces that the figures use. */
import contour from 'plotly.js/lib/contour';
import Plotly from 'plotly.js/lib/core';
import scatter3d from 'plotly.js/lib/scatter3d';
import scatterpolar from 'plotly.js/lib/scatterpolar';

Plotly.register([contour, scatter3d, scatterpolar]);

export { Plotly };
