import { Box, Select, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { mutate } from '../api/client.ts';
import { CreateCategory, DeleteCategory, UpdateCategory } from '../generated/categories.ts';
import { ConfirmButton, DialogButton, inRow, notify } from '../parts/dialog.tsx';
import { Form } from '../parts/form.tsx';
import { formatCount } from '../parts/format.ts';
import { List, SearchFilter } from '../parts/list.tsx';
import type { Query } from '../parts/loaded.tsx';
import { Empty, Screen } from '../parts/screen.tsx';
import { useFilters } from '../parts/url.ts';
import { isLike, useCategoryTree, type TreeRow } from './tree.ts';

export default function CategoryList() {
  const tree = useCategoryTree();
  const [{ search }] = useFilters();
  return (
    <Screen
      title="Categories"
      actions={
        <DialogButton label="New category" title="New category">
          {(close) => <CategoryForm tree={tree} close={close} />}
        </DialogButton>
      }
    >
      <List
        label="Categories"
        query={tree}
        rows={(rows) => rows.filter((row) => isLike(row, search ?? ''))}
        filters={<SearchFilter label="Search categories" />}
        columns={[
          {
            header: 'Name',
            cell: (row) =>
              search ? (
                row.path
              ) : (
                <Box pl={row.ancestorIds.length * 20} fw={row.parent ? 400 : 600}>
                  {row.name}
                </Box>
              ),
          },
          { header: 'Slug', isMinor: true, cell: (row) => row.slug },
          { header: 'Products', isNumber: true, cell: (row) => formatCount(row.products.totalCount) },
        ]}
        actions={(row) => (
          <>
            <DialogButton label="Edit" title={`Edit ${row.name}`} button={inRow(`Edit ${row.name}`)}>
              {(close) => <CategoryForm tree={tree} category={row} close={close} />}
            </DialogButton>
            <ConfirmButton
              label="Delete"
              title={`Delete ${row.name}?`}
              button={inRow(`Delete ${row.name}`)}
              done="The category is deleted."
              action={() => mutate(DeleteCategory, { id: row.id }).then(tree.refetch)}
            >
              Its products stay in the shop.
            </ConfirmButton>
          </>
        )}
        empty={
          <Empty title="No categories yet">
            Add one to group products for buyers, such as Shirts within Clothes.
          </Empty>
        }
      />
    </Screen>
  );
}

function CategoryForm({
  tree,
  category,
  close,
}: {
  tree: Query<TreeRow[]>;
  category?: TreeRow;
  close(): void;
}) {
  const form = useForm({
    initialValues: {
      name: category?.name ?? '',
      parentId: category?.parent?.id ?? null,
      slug: category?.slug ?? '',
      description: category?.description ?? '',
    },
  });
  const parents = (tree.data ?? []).filter(
    ({ id, ancestorIds }) => !category || ![id, ...ancestorIds].includes(category.id),
  );

  async function save(values: typeof form.values) {
    const input = { ...values, slug: values.slug || undefined, description: values.description || null };
    await (category ? mutate(UpdateCategory, { id: category.id, input }) : mutate(CreateCategory, { input }));
    await tree.refetch();
    close();
    notify('The category is saved.');
  }

  return (
    <Form form={form} save={save} submitLabel="Save" onCancel={close}>
      <TextInput label="Name" required data-autofocus {...form.getInputProps('name')} />
      <Select
        label="Within"
        placeholder="No other category"
        searchable
        clearable
        clearButtonProps={{ 'aria-label': 'Move to the top' }}
        data={parents.map(({ id, path }) => ({ value: id, label: path }))}
        {...form.getInputProps('parentId')}
      />
      <TextInput
        label="Slug"
        description="Its name in a URL. Left empty, it is made from the name."
        {...form.getInputProps('slug')}
      />
      <Textarea label="Description" rows={3} {...form.getInputProps('description')} />
    </Form>
  );
}
