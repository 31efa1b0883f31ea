import { chooseFile } from '../../ui/files.ts';
import type { Session } from '../../viewer/session.ts';

/** Lets the user choose a file to read. `read` gives what to tell them, and a failure is told too. */
export async function importFile(
  session: Session,
  read: (name: string, bytes: Uint8Array) => Promise<readonly string[] | undefined>,
): Promise<void> {
  try {
    const file = await chooseFile();
    if (!file) return;
    session.history.beginGesture();
    const sentences = await session.whileBusy(read(file.name, file.bytes));
    if (sentences) session.tell(sentences.join(' '));
  } catch (error) {
    session.tell(`${(error as Error).message} Nothing was changed.`);
  }
}
