import type { ReactElement } from 'react';
import { Card } from '../ui/card';
import { Code } from '../ui/code';

export function CodeCard({ code }: { code: string }): ReactElement {
  return (
    <Card title="In your own app">
      <Code code={code} />
    </Card>
  );
}
