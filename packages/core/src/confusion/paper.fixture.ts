/** Table 1 of Aupetit, "Aquanims": damage in 3,820 photographs. Its rows are the predicted classes. */
export const PAPER = {
  matrix: [
    [1458, 48, 78],
    [205, 102, 144],
    [85, 34, 1666],
  ],
  labels: ['None', 'Mild', 'Severe'],
  rows: 'predicted',
} as const;
