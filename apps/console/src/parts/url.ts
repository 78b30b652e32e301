import { useNavigate, useParams, useSearch } from '@tanstack/react-router';

type Filters = Partial<Record<string, string>>;

/** The `$id` in the page's path. */
export const useId = (): string => useParams({ strict: false, select: ({ id = '' }: Filters) => id });

/** The URL's query, and how to change it. An empty value goes, and any change starts from the first page. */
export function useFilters(): [Filters, (changes: Record<string, string | null | undefined>) => void] {
  const filters: Filters = useSearch({ strict: false });
  const navigate = useNavigate();
  function change(changes: Record<string, string | null | undefined>): void {
    const search = (now: Filters) => ({ ...now, after: undefined, before: undefined, ...changes });
    // Typing would otherwise fill the Back button's history.
    void navigate({
      to: '.',
      search,
      replace: 'search' in changes,
      resetScroll: 'after' in changes || 'before' in changes,
    });
  }
  return [filters, change];
}

const PAGE_SIZE = 25;

/** The page that the URL names, as a connection's arguments. */
export function usePage() {
  const [{ after, before }] = useFilters();
  return before ? { last: PAGE_SIZE, before } : { first: PAGE_SIZE, after };
}
