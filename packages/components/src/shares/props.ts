import type { SharesDatum, SharesFrame } from '@aquanim/core/shares';
import type { ChartProps, GroupProps } from '@aquanim/engine/drawing';
import type { SharesProps } from '@aquanim/hooks/shares';
import type { SharesStrings } from './strings';

/** The props of `AnimatedShares`. */
export interface AnimatedSharesProps<Row>
  extends SharesProps<Row>, GroupProps, ChartProps<SharesFrame, SharesDatum<Row>, SharesStrings> {
  /** Shows the legend, whose entries hide and show. By default it shows for 2 to 12 colours. */
  legend?: boolean;
  /** What a label says besides the name: the value, which is the default, the share, or nothing. `false` draws no labels. */
  labels?: 'value' | 'share' | 'name' | false;
}
