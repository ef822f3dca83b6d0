import { lazy, type ComponentType } from 'react';
import { Gallery } from './gallery/gallery';

export interface Page {
  hash: string;
  label: string;
  Content: ComponentType;
}

/** The pages, in the order of the navigation. All but the first load on demand. */
export const PAGES: readonly Page[] = [
  { hash: '#/', label: 'Gallery', Content: Gallery },
  {
    hash: '#/dashboard',
    label: 'Dashboard',
    Content: lazy(() => import('./overview/overview').then(({ Overview }) => ({ default: Overview }))),
  },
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
