import {
  ActionIcon,
  Button,
  FileButton,
  Group,
  Image as Picture,
  Input,
  Stack,
  Text,
  TextInput,
  VisuallyHidden,
} from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { ArrowLeft, ArrowRight, Trash2 } from 'lucide-react';
import { useRef, useState, type Dispatch, type DragEvent, type SetStateAction } from 'react';
import { fetchAsStaff } from '../api/client.ts';
import { refusalOf } from '../api/refusal.ts';
import { Panel } from '../parts/screen.tsx';
import type { Draft } from './draft.ts';

async function upload(file: File): Promise<string> {
  const response = await fetchAsStaff('/media', { method: 'POST', body: file });
  const answer = (await response.json()) as { url?: string; errors?: unknown };
  if (!answer.url) throw refusalOf(answer);
  return answer.url;
}

interface Props {
  form: UseFormReturnType<Draft>;
  /** How many files are still on their way. */
  uploads: number;
  setUploads: Dispatch<SetStateAction<number>>;
}

export function Images({ form, uploads, setUploads }: Props) {
  const { images } = form.values;
  const [failures, setFailures] = useState<string[]>([]);
  const [isOver, setOver] = useState(false);
  const [lastMove, setLastMove] = useState('');
  const dragged = useRef<number>(undefined);
  const resetChooser = useRef<() => void>(null);

  /** One at a time, which keeps their order. */
  async function add(files: File[]): Promise<void> {
    resetChooser.current?.();
    setFailures([]);
    setUploads((count) => count + files.length);
    for (const file of files) {
      try {
        const url = await upload(file);
        form.insertListItem('images', { url, altText: '', preview: url });
      } catch (error) {
        setFailures((earlier) => [...earlier, `${file.name}: ${refusalOf(error).message}`]);
      }
      setUploads((count) => count - 1);
    }
    form.clearFieldError('images');
  }

  function move(from: number, to: number): void {
    if (to < 0 || to >= images.length) return;
    form.reorderListItem('images', { from, to });
    setLastMove(`Moved to place ${to + 1} of ${images.length}.`);
  }

  function drop(event: DragEvent): void {
    event.preventDefault();
    setOver(false);
    // A browser also offers a dragged picture as a file.
    if (dragged.current === undefined) void add([...event.dataTransfer.files]);
  }

  return (
    <Panel title="Images">
      <Stack
        gap="sm"
        className="image-drop"
        data-over={isOver || undefined}
        onDrop={drop}
        onDragLeave={() => setOver(false)}
        onDragOver={(event) => {
          event.preventDefault();
          setOver(dragged.current === undefined);
        }}
      >
        {images.length > 0 && (
          <ol>
            {images.map(({ url, altText, preview }, index) => {
              const name = `image ${index + 1}`;
              const copy = images.slice(0, index).filter((other) => other.url === url).length;
              return (
                <li
                  key={`${url} ${copy}`}
                  onDrop={() => dragged.current !== undefined && move(dragged.current, index)}
                >
                  <Picture
                    src={preview}
                    alt={altText || `Image ${index + 1}`}
                    radius="sm"
                    fit="contain"
                    draggable
                    onDragStart={() => (dragged.current = index)}
                    onDragEnd={() => (dragged.current = undefined)}
                  />
                  <TextInput
                    size="xs"
                    mt={6}
                    aria-label={`Alt text of ${name}`}
                    placeholder="What it shows"
                    {...form.getInputProps(`images.${index}.altText`)}
                  />
                  <Group gap={4} mt={4}>
                    <ActionIcon
                      variant="subtle"
                      color="gray"
                      aria-label={`Move ${name} earlier`}
                      aria-disabled={index === 0}
                      onClick={() => move(index, index - 1)}
                    >
                      <ArrowLeft size={16} />
                    </ActionIcon>
                    <ActionIcon
                      variant="subtle"
                      color="gray"
                      aria-label={`Move ${name} later`}
                      aria-disabled={index === images.length - 1}
                      onClick={() => move(index, index + 1)}
                    >
                      <ArrowRight size={16} />
                    </ActionIcon>
                    <ActionIcon
                      variant="subtle"
                      color="gray"
                      ml="auto"
                      aria-label={`Remove ${name}`}
                      onClick={() => form.removeListItem('images', index)}
                    >
                      <Trash2 size={16} />
                    </ActionIcon>
                  </Group>
                </li>
              );
            })}
          </ol>
        )}
        <Group justify="center" gap="sm" py={images.length > 0 ? 0 : 'xl'} aria-busy={uploads > 0}>
          <FileButton
            multiple
            accept="image/*"
            resetRef={resetChooser}
            onChange={(files) => void add(files)}
            inputProps={{ 'aria-label': 'Image files' }}
          >
            {(props) => (
              <Button variant="default" size="xs" data-path="images" {...props}>
                Add images
              </Button>
            )}
          </FileButton>
          <Text size="sm" c="dimmed" role="status">
            {uploads > 0 ? `Uploading: ${uploads} to go…` : 'or drop them here. The first is the main one.'}
          </Text>
        </Group>
      </Stack>
      <VisuallyHidden role="status">{lastMove}</VisuallyHidden>
      {[form.errors.images ?? [], failures].flat().map((message, index) => (
        <Input.Error key={index} role="alert">
          {message}
        </Input.Error>
      ))}
    </Panel>
  );
}
