import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';
import { fromChooser, type Upload } from '../settings/upload';

interface Props {
  readonly class?: string;
  /** It asks for a folder. No dialog of a browser offers both files and folders. */
  readonly folder?: boolean;
  readonly children: ComponentChildren;
  /** The promise is rejected if what was picked is not one table. */
  onPick(upload: Promise<Upload>): void;
}

export function FileButton(props: Props) {
  const input = useRef<HTMLInputElement>(null);
  function onChange({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const files = Array.from(currentTarget.files ?? []);
    // Otherwise choosing the same file again, after correcting it, would do nothing.
    currentTarget.value = '';
    if (files.length > 0 || props.folder) props.onPick(fromChooser(files));
  }
  const kind = props.folder ? { webkitdirectory: true } : { multiple: true };
  return (
    <>
      <button type="button" class={props.class} onClick={() => input.current?.click()}>
        {props.children}
      </button>
      <input ref={input} type="file" hidden {...kind} onChange={onChange} />
    </>
  );
}
