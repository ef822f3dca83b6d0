import { lazy, type ComponentType } from 'react';
import { Overview } from './overview/overview';

export interface Page {
  hash: string;
  label: string;
  Content: ComponentType;
}

/** The pages, in the order of the navigation. All but the first load on demand. */
export const PAGES: readonly Page[] = [
  { hash: '#/', label: 'Charts', Content: Overview },
  {
    hash: '#/time',
    label: 'Time',
    Content: lazy(() => import('./time/time-page').then(({ TimePage }) => ({ default: TimePage }))),
  },
  {
    hash: '#/morph',
    label: 'Morph',
    Content: lazy(() => import('./morph/morph-page').then(({ MorphPage }) => ({ default: MorphPage }))),
  },
  {
    hash: '#/networks',
    label: 'Networks',
    Content: lazy(() => import('./networks/networks-page').then(({ NetworksPage }) => ({ default: NetworksPage }))),
  },
  {
    hash: '#/story',
    label: 'Story',
    Content: lazy(() => import('./story/story-page').then(({ StoryPage }) => ({ default: StoryPage }))),
  },
  {
    hash: '#/your-data',
    label: 'Your data',
    Content: lazy(() => import('./your-data/your-data-page').then(({ YourDataPage }) => ({ default: YourDataPage }))),
  },
];
