import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { ClassBench } from '../class/class-bench.tsx';
import { membership } from '../class/membership.ts';
import { OutsideBar } from '../class/outside-bar.tsx';
import { Workspace } from '../program/workspace.ts';
import { savedSetup, saveSetup } from '../room/saved.ts';
import { BenchPage } from './bench-page.tsx';
import { Workbench } from './workbench.ts';

function OwnBench(): JSX.Element {
  const workbench = useMemo(() => new Workbench(new Workspace(), savedSetup()), []);
  useEffect(() => workbench.setup.subscribe(saveSetup), [workbench]);
  return (
    <BenchPage workbench={workbench}>
      <OutsideBar />
    </BenchPage>
  );
}

export function PracticePage(): JSX.Element {
  const member = membership.value;
  return member?.pupilName ? <ClassBench key={member.key} member={member} /> : <OwnBench />;
}
