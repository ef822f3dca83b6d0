import { useId, type ReactElement, type ReactNode } from 'react';

interface CardProps {
  title: string;
  lead?: ReactNode;
  controls?: ReactNode;
  /** Where the data comes from. */
  credit?: ReactNode;
  /** Columns of twelve, on a wide screen. */
  span?: number;
  children: ReactNode;
}

export function Card({ title, lead, controls, credit, span = 12, children }: CardProps): ReactElement {
  const id = useId();
  return (
    <section className="card" style={{ gridColumnEnd: `span ${span}` }} aria-labelledby={id}>
      <header>
        <h2 id={id}>{title}</h2>
        {lead && <p>{lead}</p>}
      </header>
      {controls && <div className="controls">{controls}</div>}
      {children}
      {credit && <p className="credit">{credit}</p>}
    </section>
  );
}
