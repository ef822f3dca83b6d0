import { Suspense, useSyncExternalStore, type ReactElement } from 'react';
import { PAGES } from './pages';
import logo from './ui/logo.svg';
import { ThemeSwitch } from './ui/theme-switch';
import './ui/page.css';
import './ui/controls.css';

function onHashChange(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

export function App(): ReactElement {
  const hash = useSyncExternalStore(onHashChange, () => location.hash);
  const current = PAGES.find((page) => page.hash === hash) ?? PAGES[0];
  return (
    <>
      <header className="masthead">
        <a className="brand" href="#/">
          <img src={logo} alt="" width={26} height={26} />
          aquanim
        </a>
        <nav aria-label="Pages">
          {PAGES.map((page) => (
            <a key={page.hash} href={page.hash} aria-current={page === current ? 'page' : undefined}>
              {page.label}
            </a>
          ))}
          {/* The static site has Storybook beside it. */}
          {import.meta.env.PROD && <a href="storybook/">Storybook</a>}
        </nav>
        <ThemeSwitch />
      </header>
      <main>
        <Suspense>
          <current.Content />
        </Suspense>
      </main>
    </>
  );
}
