import {
  Anchor,
  Button,
  Checkbox,
  Group,
  Paper,
  Table,
  Text,
  TextInput,
  VisuallyHidden,
} from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { Search } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Page } from '../generated/api.ts';
import { formatCount } from './format.ts';
import { Link } from './link.tsx';
import { Loaded, type Query } from './loaded.tsx';
import { Empty } from './screen.tsx';
import { useFilters } from './url.ts';

interface Column<Row> {
  header: string;
  cell(row: Row): ReactNode;
  /** Aligned to the right, as amounts are. */
  isNumber?: boolean;
  /** Left out at phone width. */
  isMinor?: boolean;
}

interface ListProps<Data, Row> {
  /** What the rows are, such as `Orders`. */
  label: string;
  query: Query<Data>;
  /** A connection that selects `totalCount` and `pageInfo { ...Page }`, or a whole list. */
  rows(
    data: Data,
  ): readonly Row[] | { nodes: readonly Row[]; totalCount: number; pageInfo: Page } | null | undefined;
  /** Where the API stops counting. */
  maxCount?: number;
  columns: Column<Row>[];
  /** Makes the first column a link. */
  href?(row: Row): string;
  actions?(row: Row): ReactNode;
  /** Controls above the rows, such as a `SearchFilter`. */
  filters?: ReactNode;
  /** Gives each row a checkbox. The actions take the filters' place while any is ticked. */
  selection?: { nameOf(row: Row): string; actions(rows: Row[], clear: () => void): ReactNode };
  /** Shown without rows, unless a filter is the reason. */
  empty: ReactNode;
}

/** The one list: a screen declares its query, columns and actions. */
export function List<Data, Row extends { id: string }>(props: ListProps<Data, Row>) {
  const { query, filters, selection } = props;
  const [inUrl, change] = useFilters();
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const rowsIn = (data: Data | undefined) => {
    const found = (data && props.rows(data)) ?? [];
    return 'nodes' in found ? found : { nodes: found, totalCount: found.length, pageInfo: undefined };
  };
  const { nodes, totalCount, pageInfo } = rowsIn(query.data ?? query.previousData);
  const selected = nodes.filter(({ id }) => ticked.has(id));
  const filtersInUse = Object.keys(inUrl).filter((name) => inUrl[name]);

  return (
    <Paper withBorder aria-busy={query.loading}>
      {(filters ?? selection) && (
        <Group p="sm" gap="xs" mih={60}>
          {selection && selected.length > 0 ? (
            <>
              <Text size="sm" fw={600} mr="xs">
                {selected.length} selected
              </Text>
              {selection.actions(selected, () => setTicked(new Set()))}
            </>
          ) : (
            filters
          )}
        </Group>
      )}
      <Loaded query={query}>
        {() =>
          nodes.length > 0 ? (
            <Rows {...props} nodes={nodes} ticked={ticked} setTicked={setTicked} />
          ) : filtersInUse.length > 0 ? (
            <Empty title="Nothing matches">
              <Button
                variant="default"
                mt="xs"
                onClick={() => change(Object.fromEntries(filtersInUse.map((name) => [name, null])))}
              >
                Clear the filters
              </Button>
            </Empty>
          ) : (
            props.empty
          )
        }
      </Loaded>
      {pageInfo && nodes.length > 0 && (
        <Group justify="space-between" p="sm" className="list-foot">
          <Text size="sm" c="dimmed">
            {formatCount(totalCount)} {totalCount >= (props.maxCount ?? Infinity) ? 'or more' : 'in all'}
          </Text>
          {(pageInfo.hasPreviousPage || pageInfo.hasNextPage) && (
            <Button.Group>
              <Button
                variant="default"
                size="xs"
                disabled={!pageInfo.hasPreviousPage}
                onClick={() => change({ before: pageInfo.startCursor })}
              >
                Previous
              </Button>
              <Button
                variant="default"
                size="xs"
                disabled={!pageInfo.hasNextPage}
                onClick={() => change({ after: pageInfo.endCursor })}
              >
                Next
              </Button>
            </Button.Group>
          )}
        </Group>
      )}
    </Paper>
  );
}

function Rows<Data, Row extends { id: string }>(
  props: ListProps<Data, Row> & {
    nodes: readonly Row[];
    ticked: ReadonlySet<string>;
    setTicked(ids: Set<string>): void;
  },
) {
  const { label, columns, href, actions, selection, nodes, ticked, setTicked } = props;
  const layoutOf = ({ isNumber, isMinor }: Column<Row>) => ({
    ta: isNumber ? ('right' as const) : undefined,
    visibleFrom: isMinor ? 'sm' : undefined,
  });
  const count = nodes.filter(({ id }) => ticked.has(id)).length;
  return (
    <div
      className="list-rows"
      role="group"
      aria-label={`${label}, scrolls sideways`}
      tabIndex={(href ?? actions) ? undefined : 0}
    >
      <Table
        aria-label={label}
        highlightOnHover={Boolean(href)}
        verticalSpacing="xs"
        horizontalSpacing="sm"
        tabularNums
      >
        <Table.Thead>
          <Table.Tr>
            {selection && (
              <Table.Th w={40}>
                <VisuallyHidden>Selected</VisuallyHidden>
                <Checkbox
                  aria-label="Select all"
                  checked={count === nodes.length}
                  indeterminate={count > 0 && count < nodes.length}
                  onChange={() => setTicked(new Set(count > 0 ? [] : nodes.map(({ id }) => id)))}
                />
              </Table.Th>
            )}
            {columns.map((column) => (
              <Table.Th key={column.header} {...layoutOf(column)}>
                {column.header}
              </Table.Th>
            ))}
            {actions && (
              <Table.Th>
                <VisuallyHidden>Actions</VisuallyHidden>
              </Table.Th>
            )}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {nodes.map((row) => (
            <Table.Tr key={row.id}>
              {selection && (
                <Table.Td>
                  <Checkbox
                    aria-label={`Select ${selection.nameOf(row)}`}
                    checked={ticked.has(row.id)}
                    onChange={() => setTicked(ticked.symmetricDifference(new Set([row.id])))}
                  />
                </Table.Td>
              )}
              {columns.map((column, index) => (
                <Table.Td key={column.header} {...layoutOf(column)}>
                  {href && index === 0 ? (
                    <Anchor component={Link} href={href(row)} size="sm" fw={500}>
                      {column.cell(row)}
                    </Anchor>
                  ) : (
                    column.cell(row)
                  )}
                </Table.Td>
              ))}
              {actions && (
                <Table.Td>
                  <Group gap={4} justify="end" wrap="nowrap">
                    {actions(row)}
                  </Group>
                </Table.Td>
              )}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}

/** Keeps what is typed in the URL's `search`. */
export function SearchFilter({ label, placeholder }: { label: string; placeholder?: string }) {
  const [{ search = '' }, change] = useFilters();
  const [text, setText] = useState(search);
  const sent = useRef(search);
  const send = useDebouncedCallback((value: string) => change({ search: (sent.current = value) }), 250);
  // As after the Back button. An echo of what was typed must not undo the letters since.
  useEffect(() => {
    if (search !== sent.current) setText((sent.current = search));
  }, [search]);
  return (
    <TextInput
      type="search"
      aria-label={label}
      placeholder={placeholder ?? label}
      leftSection={<Search size={16} aria-hidden />}
      flex="1 1 220px"
      maxLength={200}
      value={text}
      onChange={({ currentTarget: { value } }) => {
        setText(value);
        send(value.trim());
      }}
    />
  );
}
