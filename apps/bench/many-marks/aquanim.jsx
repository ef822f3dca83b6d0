import { MorphChart } from 'aquanim';
import { stepper } from '../contenders/react-steps.jsx';
import { SIZE, STEP_MS } from '../scenes.js';

const FIELDS = ['a', 'b'].map((value) => ({ value, domain: [0, 10] }));

const morph = (propsAt) => (element, rows, options) =>
  stepper(element, (step) => (
    <MorphChart
      data={rows}
      fields={FIELDS}
      color="group"
      duration={STEP_MS}
      {...SIZE}
      {...propsAt(step)}
      {...options}
    />
  ));

export const lines = morph((step) => ({ representation: step % 2 ? 'parallel' : 'scatter' }));
export const dots = morph((step) => ({ fields: step % 2 ? FIELDS.toReversed() : FIELDS }));
