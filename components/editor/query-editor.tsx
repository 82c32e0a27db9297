import {
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  type Ref,
} from 'react';
import type { Span } from '@/lib/languages/types';
import type { Editor } from './create-editor';
import type { Tools } from './use-tools';

export type EditorHandle = Pick<Editor, 'focus'>;

interface Props {
  tools: Tools;
  label: string;
  text: string;
  onChange: (text: string) => void;
  activeSpan?: Span | null;
  ref?: Ref<EditorHandle>;
}

export function QueryEditor({ tools, label, text, onChange, activeSpan = null, ref }: Props) {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<Editor>(null);
  const latestText = useEffectEvent(() => text);
  const report = useEffectEvent(onChange);

  useLayoutEffect(() => {
    if (!host.current) return;
    const created = tools.createEditor({
      parent: host.current,
      text: latestText(),
      label,
      language: tools.language,
      onChange: (typed) => report(typed),
    });
    editor.current = created;
    return created.destroy;
  }, [tools, label]);

  useLayoutEffect(() => editor.current?.setText(text), [text]);
  useEffect(() => editor.current?.markSpan(activeSpan), [activeSpan]);
  useImperativeHandle(ref, () => ({ focus: () => editor.current?.focus() }), []);

  return <div ref={host} className="query-text" />;
}
