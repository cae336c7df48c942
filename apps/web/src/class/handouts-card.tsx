import type { DeskView, LessonSummary } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { OpenButtons } from '../files/open-buttons.tsx';
import { openProgram } from '../files/opening.tsx';
import { useLessonApi } from '../lessons/fetching.ts';
import { text } from '../text.ts';
import { ArenaField } from './arena-field.tsx';
import { TaskFault, useTask } from './task.tsx';
import type { InClass } from './visit.tsx';

const words = text.classes.handouts;

export function HandoutsCard({ visit, view }: InClass<DeskView>): JSX.Element {
  const { starter, lesson, arena } = view.handouts;
  const task = useTask(visit.news.refresh);
  const handOut = (part: object): Promise<void> => task.run(() => visit.api.tell('PATCH', '/handouts', part));
  const lessons = useLessonApi<LessonSummary[]>('').value ?? (lesson ? [lesson] : []);
  return (
    <section class="card">
      <h2>{words.title}</h2>
      <div class="setting">
        <span>{words.starter}</span>
        <bdi class="grow">{starter?.name ?? words.usualStarter}</bdi>
        {starter ? (
          <button type="button" onClick={() => handOut({ starter: null })}>
            {words.takeBack}
          </button>
        ) : (
          <OpenButtons
            onOpen={(files) => openProgram(files, (name, program) => handOut({ starter: { name, program } }))}
          />
        )}
      </div>
      <div class="setting">
        <label for="lesson">{words.lesson}</label>
        <select
          id="lesson"
          value={lesson?.id ?? ''}
          onChange={({ currentTarget }) => handOut({ lesson: currentTarget.value || null })}
        >
          <option value="">{words.none}</option>
          {lessons.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </select>
      </div>
      <ArenaField visit={visit} view={view} part="/handouts" chosen={arena} without={words.none} task={task} />
      <TaskFault task={task} />
    </section>
  );
}
