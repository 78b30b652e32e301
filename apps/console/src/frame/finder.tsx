import { Modal, NavLink, Text, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { Search } from 'lucide-react';
import { useEffect, useState, type KeyboardEvent } from 'react';
import { useGoTo } from '../parts/link.tsx';
import type { Found, Section } from '../parts/section.ts';

type Result = Found & { section: Section };

/** Ctrl-K: the console's pages, and whatever each section finds. */
export function Finder({ sections, isOpen, close }: { sections: Section[]; isOpen: boolean; close(): void }) {
  return (
    <Modal opened={isOpen} onClose={close} title="Find anything" size="lg">
      <Results sections={sections} close={close} />
    </Modal>
  );
}

const pagesLike = (text: string, sections: Section[]): Result[] =>
  sections.flatMap((section) =>
    section.pages
      .map(({ title, path }, index) => ({
        label: title ?? (index === 0 ? section.title : ''),
        href: path,
        section,
      }))
      .filter(({ label }) => label && label.toLowerCase().includes(text.toLowerCase())),
  );

/** A section that fails, as when its subgraph is down, does not keep the others from answering. */
async function findAll(text: string, sections: Section[]) {
  const answers = await Promise.allSettled(
    sections.map(async (section) =>
      ((await section.find?.(text)) ?? []).map((found) => ({ ...found, section })),
    ),
  );
  const results = answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []));
  return { text, results, isWhole: answers.every(({ status }) => status === 'fulfilled') };
}

function Results({ sections, close }: { sections: Section[]; close(): void }) {
  const goTo = useGoTo();
  const [typed, setTyped] = useState('');
  const text = typed.trim();
  const [asked] = useDebouncedValue(text, 200);
  const [found, setFound] = useState({ text: '', results: [] as Result[], isWhole: true });
  const [marked, setMarked] = useState(0);
  useEffect(() => {
    let isLatest = true;
    if (asked) void findAll(asked, sections).then((answer) => isLatest && setFound(answer));
    return () => void (isLatest = false);
  }, [asked]);

  const isWaiting = text !== '' && found.text !== text;
  const results = [...pagesLike(text, sections), ...(text && !isWaiting ? found.results : [])];
  function pick({ href }: Result): void {
    close();
    goTo(href);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: results.length - 1 }[event.key];
    const chosen = event.key === 'Enter' && results[marked];
    if (step !== undefined || chosen) event.preventDefault();
    if (chosen) pick(chosen);
    if (step && results.length > 0) setMarked((marked + step) % results.length);
  }

  return (
    <div aria-busy={isWaiting}>
      <TextInput
        data-autofocus
        role="combobox"
        aria-label="What to find"
        aria-controls="found"
        aria-expanded={results.length > 0}
        aria-activedescendant={results[marked] && `found-${marked}`}
        placeholder="An order, a product, a customer or a page"
        autoComplete="off"
        maxLength={200}
        mb="xs"
        leftSection={<Search size={16} aria-hidden />}
        value={typed}
        onKeyDown={onKeyDown}
        onChange={({ currentTarget }) => {
          setTyped(currentTarget.value);
          setMarked(0);
        }}
      />
      <div id="found" role="listbox" aria-label="Results" hidden={results.length === 0}>
        {results.map((result, index) => (
          <NavLink
            key={`${result.href} ${result.label}`}
            id={`found-${index}`}
            component="div"
            role="option"
            aria-selected={index === marked}
            active={index === marked}
            bdrs="md"
            ref={(element: HTMLElement | null) =>
              void (index === marked && element?.scrollIntoView({ block: 'nearest' }))
            }
            label={result.label}
            description={result.description}
            leftSection={<result.section.icon size={16} aria-label={result.section.title} />}
            onClick={() => pick(result)}
          />
        ))}
      </div>
      <Text size="sm" c="dimmed" ta="center" role="status">
        {text &&
          !isWaiting &&
          (!found.isWhole
            ? 'Part of the shop did not answer, so there may be more.'
            : results.length === 0 && 'Nothing was found.')}
      </Text>
    </div>
  );
}
