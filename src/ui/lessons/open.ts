import type { ArgandDocument } from '../../document/document';
import { openDocument } from '../../state/opening';
import { painted } from '../../state/painting';

/** A lesson is read from its first line, and its text needs the inspector's room. */
export async function openLesson(lesson: ArgandDocument): Promise<void> {
  await openDocument(lesson);
  await painted();
  document.querySelector<HTMLElement>('.details [role=tab][aria-selected=true]')?.click();
  document.querySelector('.worksheet')?.scrollTo(0, 0);
}
