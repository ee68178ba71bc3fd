/** A reader's message without its advice on flags: in the window the import options stand right beside it. */
export function withoutFlags(message: string): string {
  return message.replace(/;[^;]* --[a-z][^;]*$/, '.').replace(/…\.$/, '…');
}
