import { createRoot } from 'react-dom/client';

/** Renders step 0, and returns the function that renders a later one. */
export function stepper(element, draw) {
  const root = createRoot(element);
  root.render(draw(0));
  return (step) => root.render(draw(step));
}

/** The rows in the top at each step, for libraries that have no race and are given each step's ranking. */
export const leadersOf = ({ top, names, values, orders, colors }) =>
  orders.map((order, step) =>
    order.slice(0, top).map((i) => ({ name: names[i], value: values[step][i], fill: colors[i] })),
  );

export const binsOf = ({ states }) =>
  states.map(({ labels, densities }) => densities.map((value, index) => ({ index, label: labels[index], value })));

export const Year = ({ children }) => (
  <div style={{ position: 'absolute', right: 10, bottom: 10, font: 'bold 64px sans-serif' }}>{children}</div>
);
