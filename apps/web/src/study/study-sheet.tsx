import { ReplayError } from '@inktrack/protocol/replay';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { ApiError } from '../api.ts';
import { Choice, ProblemNote, Sheet } from '../controls.tsx';
import { download } from '../files/download.ts';
import { text } from '../text.ts';
import { HEAT_COLORS } from './heat-map.ts';
import { pngOf, SVG_TYPE } from './png.ts';
import { posesCsv } from './poses.ts';
import { type Finding, fileNameOf, findHeat, findTrails, type Subject, surveyOf, type View } from './subject.ts';
import type { Survey } from './survey.ts';

function inWords(error: unknown): string {
  if (error instanceof ApiError) return text.problems[error.problem];
  return error instanceof ReplayError ? text.study.damaged : text.study.failed;
}

function Picture({ finding, isHeat }: { finding: Finding; isHeat: boolean }): JSX.Element {
  const address = useMemo(() => URL.createObjectURL(new Blob([finding.svg], { type: SVG_TYPE })), [finding]);
  useEffect(() => () => URL.revokeObjectURL(address), [address]);
  return (
    <figure>
      <img src={address} alt={text.study.picture} />
      <figcaption class="row">
        <span class="grow">{finding.caption}</span>
        {isHeat && (
          <span class="legend">
            {text.study.rarely}
            {HEAT_COLORS.map((color) => (
              <i key={color} style={{ background: color }} />
            ))}
            {text.study.often}
          </span>
        )}
      </figcaption>
    </figure>
  );
}

/** Pictures of a match's trails, or of where robots drove or crashed, and the files that they can be saved as. */
export function StudySheet({ subject, onClose }: { subject: Subject; onClose(): void }): JSX.Element {
  const one = 'replay' in subject ? subject : undefined;
  const view = useSignal<View>(one ? 'trails' : 'driving');
  const name = useSignal<string | undefined>(undefined);
  const names = useSignal<string[]>([]);
  const finding = useSignal<Finding | undefined>(undefined);
  const status = useSignal(text.loading);
  const problem = useSignal('');
  const isSaving = useSignal(false);
  const work = useMemo(
    (): { survey?: Promise<Survey>; closing: AbortController } => ({ closing: new AbortController() }),
    [],
  );
  useEffect(() => () => work.closing.abort(), [work]);

  const find = async (shown: View, only: string | undefined, signal: AbortSignal): Promise<Finding> => {
    if (one && (shown === 'trails' || shown === 'moment'))
      return findTrails(one.replay, shown === 'moment' ? one.tick : undefined, only, signal);
    work.survey ??= surveyOf(subject, work.closing.signal, (done) => (status.value = text.study.reading(done + 1)));
    return findHeat(await work.survey, shown === 'crashes' ? shown : 'driving', only);
  };
  useEffect(() => {
    const outdated = new AbortController();
    finding.value = undefined;
    problem.value = '';
    find(view.value, name.value, outdated.signal).then(
      (found) => {
        if (outdated.signal.aborted) return;
        finding.value = found;
        names.value = found.names;
      },
      (error) => {
        if (outdated.signal.aborted) return;
        work.survey = undefined;
        problem.value = inWords(error);
      },
    );
    return () => outdated.abort();
  }, [view.value, name.value]);

  const save = (ending: string, type: string, make: () => Promise<BlobPart> | BlobPart) => async () => {
    isSaving.value = true;
    try {
      download(`${fileNameOf(subject)}-${ending}`, await make(), type);
    } catch (error) {
      problem.value = inWords(error);
    }
    isSaving.value = false;
  };
  const found = finding.value;
  const views: Partial<Record<View, string>> = { ...(one && text.study.trailViews), ...text.study.heatViews };
  return (
    <Sheet title={one ? text.study.title : text.study.titleOfMany} closeLabel={text.close} onClose={onClose}>
      <div class="row">
        <Choice
          label={text.study.view}
          options={views as Record<View, string>}
          value={view.value}
          onChoose={(chosen) => (view.value = chosen)}
        />
        {names.value.length > 1 && (
          <select
            class="grow"
            aria-label={text.study.robots}
            onChange={({ currentTarget }) => (name.value = names.value[currentTarget.selectedIndex - 1])}
          >
            <option>{text.study.allRobots}</option>
            {names.value.map((each) => (
              <option key={each}>{each}</option>
            ))}
          </select>
        )}
      </div>
      <div class="study">
        {found && <Picture finding={found} isHeat={view.value in text.study.heatViews} />}
        {!found && !problem.value && <p role="status">{status.value}</p>}
      </div>
      <ProblemNote words={problem.value} />
      <fieldset class="row bare" disabled={isSaving.value}>
        <button
          type="button"
          disabled={!found}
          onClick={found && save(`${view.value}.png`, 'image/png', () => pngOf(found))}
        >
          {text.study.savePng}
        </button>
        <button type="button" disabled={!found} onClick={found && save(`${view.value}.svg`, SVG_TYPE, () => found.svg)}>
          {text.study.saveSvg}
        </button>
        {one && (
          <button
            type="button"
            onClick={save('poses.csv', 'text/csv', async () => new Blob(await posesCsv(one.replay, name.value)))}
          >
            {text.study.saveCsv}
          </button>
        )}
      </fieldset>
    </Sheet>
  );
}
