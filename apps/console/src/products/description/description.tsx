import { Button, Group, Input, Stack, Text, Textarea } from '@mantine/core';
import { RichTextEditor } from '@mantine/tiptap';
import { useEditor } from '@tiptap/react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { styleNonce } from '../../parts/nonce.ts';
import './description.css';
import { extensions } from './extensions.ts';
import { KEPT, seal, unseal } from './kept-html.ts';

interface Props {
  html: string;
  onChange(html: string): void;
}

const editorProps = {
  attributes: {
    role: 'textbox',
    'aria-multiline': 'true',
    'aria-label': 'Description',
    'data-path': 'descriptionHtml',
    dir: 'auto',
  },
};

export default function Description({ html, error, onChange }: Props & { error: ReactNode }) {
  const [isSource, setSource] = useState(false);
  return (
    <Stack gap={4}>
      <Group justify="space-between">
        <Text size="sm" fw={600}>
          Description
        </Text>
        <Button variant="subtle" size="compact-xs" onClick={() => setSource(!isSource)}>
          {isSource ? 'Edit as text' : 'Edit as HTML'}
        </Button>
      </Group>
      {isSource ? (
        <Textarea
          aria-label="Description as HTML"
          data-path="descriptionHtml"
          rows={10}
          resize="vertical"
          spellCheck={false}
          value={html}
          onChange={({ currentTarget }) => onChange(currentTarget.value)}
        />
      ) : (
        <RichText html={html} onChange={onChange} />
      )}
      {error && <Input.Error>{error}</Input.Error>}
    </Stack>
  );
}

function RichText({ html, onChange }: Props) {
  /** What was last put into the editor, and how the editor writes it. While they match, `html` stays to the letter. */
  const loaded = useRef<{ html: string; written: string }>(undefined);
  const shown = useRef<string>(undefined);
  const [hasKept, setHasKept] = useState(false);
  const editor = useEditor({
    extensions,
    editorProps,
    injectNonce: styleNonce,
    onUpdate({ editor: changed }) {
      const written = unseal(changed.getHTML());
      shown.current = written === loaded.current?.written ? loaded.current.html : written;
      onChange(shown.current);
    },
  });

  useEffect(() => {
    if (html === shown.current || editor.isDestroyed) return;
    const sealed = seal(html);
    editor.chain().setMeta('addToHistory', false).setContent(sealed, { emitUpdate: false }).run();
    // Otherwise the last box is selected, and the first key would replace it.
    editor.commands.setTextSelection(editor.state.doc.content.size);
    loaded.current = { html, written: unseal(editor.getHTML()) };
    shown.current = html;
    setHasKept(sealed.includes(KEPT));
  }, [editor, html]);

  return (
    <>
      <RichTextEditor editor={editor} variant="subtle">
        <RichTextEditor.Toolbar>
          <RichTextEditor.Bold />
          <RichTextEditor.Italic />
          <RichTextEditor.H2 />
          <RichTextEditor.H3 />
          <RichTextEditor.BulletList />
          <RichTextEditor.OrderedList />
          <RichTextEditor.Link />
          <RichTextEditor.Unlink />
          <RichTextEditor.ClearFormatting />
        </RichTextEditor.Toolbar>
        <RichTextEditor.Content />
      </RichTextEditor>
      {hasKept && (
        <Text size="xs" c="dimmed">
          What is in a dashed box is kept as it is. To change it, edit the HTML.
        </Text>
      )}
    </>
  );
}
