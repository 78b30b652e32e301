import { Anchor } from '@mantine/core';
import { createRootRoute, createRoute, createRouter, useLocation } from '@tanstack/react-router';
import { lazy, Suspense, type ComponentType } from 'react';
import { useIsAdmin } from '../api/session.ts';
import { Link } from '../parts/link.tsx';
import { Failure, Waiting } from '../parts/loaded.tsx';
import { Empty, Screen } from '../parts/screen.tsx';
import type { Page, Section } from '../parts/section.ts';
import { Shell } from './shell.tsx';

function Dead({ title, why }: { title: string; why: string }) {
  return (
    <Screen title={title}>
      <Empty title={why}>
        <Anchor component={Link} href="/" underline="always">
          Go to the first page
        </Anchor>
      </Empty>
    </Screen>
  );
}

function componentOf({ load, isForAdmins }: Page): () => React.ReactNode {
  const Content: ComponentType = lazy(load);
  return function Guarded() {
    const { pathname } = useLocation();
    if (!useIsAdmin() && isForAdmins)
      return <Dead title="For admins" why="Only an admin can open this page." />;
    // Another id is another page, with no state of the last.
    return (
      <Suspense fallback={<Waiting />}>
        <Content key={pathname} />
      </Suspense>
    );
  };
}

export function createConsoleRouter(sections: Section[]) {
  const root = createRootRoute({ component: () => <Shell sections={sections} /> });
  const routes = sections
    .flatMap(({ pages }) => pages)
    .map((page) =>
      createRoute({ getParentRoute: () => root, path: page.path, component: componentOf(page) }),
    );
  return createRouter({
    routeTree: root.addChildren(routes),
    basepath: '/admin',
    // Plain text, so that a search for 1001 does not come back as a number.
    parseSearch: (query) => Object.fromEntries(new URLSearchParams(query)),
    stringifySearch(search: Record<string, string | null | undefined>) {
      const query = new URLSearchParams(
        Object.entries(search).filter((entry): entry is [string, string] => Boolean(entry[1])),
      );
      return query.size > 0 ? `?${query}` : '';
    },
    defaultNotFoundComponent: () => <Dead title="Not found" why="There is no such page." />,
    // After an upgrade, the files that an open tab asks for are gone.
    defaultErrorComponent: ({ error }) => (
      <Failure error={error} retry={() => Promise.resolve(location.reload())} />
    ),
  });
}
