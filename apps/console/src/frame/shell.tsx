import {
  ActionIcon,
  AppShell,
  Burger,
  Button,
  Group,
  Kbd,
  NavLink,
  Stack,
  Text,
  useComputedColorScheme,
  useMantineColorScheme,
} from '@mantine/core';
import { useDisclosure, useHotkeys } from '@mantine/hooks';
import { Outlet, useLocation } from '@tanstack/react-router';
import { LogOut, Moon, Search, Sun } from 'lucide-react';
import { signOut, useIsAdmin, useSession } from '../api/session.ts';
import { Link } from '../parts/link.tsx';
import type { Section } from '../parts/section.ts';
import { Finder } from './finder.tsx';
import logo from './logo.svg';

export function Shell({ sections: all }: { sections: Section[] }) {
  const isAdmin = useIsAdmin();
  const [isMenuOpen, menu] = useDisclosure();
  const [isFinding, finder] = useDisclosure();
  useHotkeys([['mod+K', finder.open]], [], true);
  const sections = all
    .map((section) => ({ ...section, pages: section.pages.filter((page) => isAdmin || !page.isForAdmins) }))
    .filter(({ pages }) => pages.length > 0);

  return (
    <AppShell
      header={{ height: 56 }}
      navbar={{ width: 220, breakpoint: 'sm', collapsed: { mobile: !isMenuOpen } }}
      padding={{ base: 'sm', sm: 'lg' }}
    >
      <AppShell.Header className="not-printed">
        <a className="skip-link" href="#content">
          Skip to the content
        </a>
        <Group h="100%" px="md" gap="sm" wrap="nowrap">
          <Burger
            opened={isMenuOpen}
            onClick={menu.toggle}
            hiddenFrom="sm"
            size="sm"
            aria-label="Menu"
            aria-expanded={isMenuOpen}
          />
          <Group gap="xs" w={{ sm: 212 }} wrap="nowrap">
            <img src={logo} alt="" width={28} height={28} />
            <Text fw={700}>Souk</Text>
          </Group>
          <Button
            variant="default"
            fw={400}
            flex={1}
            maw={420}
            onClick={finder.open}
            aria-keyshortcuts="Control+K"
            leftSection={<Search size={16} aria-hidden />}
            rightSection={
              <Kbd size="xs" visibleFrom="sm" aria-hidden>
                Ctrl K
              </Kbd>
            }
            styles={{ label: { flex: 1 } }}
          >
            Find anything
          </Button>
          <SchemeToggle />
        </Group>
      </AppShell.Header>
      {/* Hidden, not only moved aside, so that Tab does not go through it. */}
      <AppShell.Navbar p="xs" className="not-printed" visibleFrom={isMenuOpen ? undefined : 'sm'}>
        <Menu sections={sections} onPick={menu.close} />
        <Account />
      </AppShell.Navbar>
      <AppShell.Main id="content" tabIndex={-1}>
        <Outlet />
      </AppShell.Main>
      <Finder sections={sections} isOpen={isFinding} close={finder.close} />
    </AppShell>
  );
}

function Menu({ sections, onPick }: { sections: Section[]; onPick(): void }) {
  const { pathname } = useLocation();
  const folderOf = (path: string) => path.split('/')[1];
  const link = { component: Link, onClick: onPick, bdrs: 'md' };
  return (
    <Stack gap={2} flex={1} style={{ overflowY: 'auto' }}>
      {sections.map(({ title, icon: Icon, pages }) => {
        const href = pages[0]?.path ?? '/';
        const isHere = folderOf(pathname) === folderOf(href);
        const below = isHere ? pages.filter(({ isInMenu }) => isInMenu) : [];
        return [
          <NavLink
            key={title}
            {...link}
            href={href}
            label={title}
            fw={500}
            leftSection={<Icon size={18} aria-hidden />}
            active={isHere && below.length === 0}
            aria-current={isHere && below.length === 0 ? 'page' : undefined}
          />,
          ...below.map(({ path, title: label }) => (
            <NavLink
              key={path}
              {...link}
              href={path}
              label={label}
              pl={42}
              py={4}
              active={pathname.startsWith(path)}
              aria-current={path === pathname ? 'page' : undefined}
            />
          )),
        ];
      })}
    </Stack>
  );
}

function Account() {
  const session = useSession();
  return (
    <Group wrap="nowrap" gap="xs" p="xs">
      <Text size="sm" c="dimmed" truncate flex={1}>
        {'user' in session && session.user.email}
      </Text>
      <ActionIcon variant="default" aria-label="Sign out" title="Sign out" onClick={() => void signOut()}>
        <LogOut size={16} aria-hidden />
      </ActionIcon>
    </Group>
  );
}

function SchemeToggle() {
  const { setColorScheme } = useMantineColorScheme();
  const other = useComputedColorScheme() === 'dark' ? 'light' : 'dark';
  return (
    <ActionIcon
      variant="default"
      size="lg"
      ml="auto"
      aria-label={`Use ${other} colours`}
      onClick={() => setColorScheme(other)}
    >
      {other === 'dark' ? <Moon size={16} aria-hidden /> : <Sun size={16} aria-hidden />}
    </ActionIcon>
  );
}
