import { digits } from '#datasets/digits';
import { ConfusionMosaic } from 'aquanim';
import { useInView } from 'framer-motion';
import { useRef, useState, type ReactElement } from 'react';
import { Card } from '../ui/card';
import { Segmented, Toggle } from '../ui/controls';

const VIEWS = { fluctuation: 'Squares', mosaic: 'Mosaic', heatmap: 'Heatmap' };
const SIDES = { actual: 'Actual', predicted: 'Predicted' };

export function Classifier(): ReactElement {
  const chart = useRef<HTMLDivElement>(null);
  const isSeen = useInView(chart, { once: true, amount: 0.6 });
  const [chosenView, setView] = useState<keyof typeof VIEWS>();
  const [given, setGiven] = useState<keyof typeof SIDES>('actual');
  const [errorsOnly, setErrorsOnly] = useState(false);
  // The squares pour into the mosaic when the reader first scrolls to them.
  const view = chosenView ?? (isSeen ? 'mosaic' : 'fluctuation');
  return (
    <Card
      span={6}
      title="Where does a classifier go wrong?"
      lead="Naive Bayes on 899 handwritten digits. A tile's area is its share of them."
      credit="Digits by E. Alpaydin and C. Kaynak, UCI Machine Learning Repository, CC BY 4.0."
      controls={
        <>
          <Segmented label="View" options={VIEWS} value={view} onChange={setView} />
          <Segmented label="Rows" options={SIDES} value={given} onChange={setGiven} />
          <Toggle label="Errors only" value={errorsOnly} onChange={setErrorsOnly} />
        </>
      }
    >
      <ConfusionMosaic
        ref={chart}
        data={digits}
        actual="actual"
        predicted="predicted"
        view={view}
        given={given}
        errorsOnly={errorsOnly}
      />
    </Card>
  );
}
