// The way in to Blockly. Nothing outside this folder imports that, so it loads only with this file.
import './blockly.css';
import { KeyboardNavigation } from '@blockly/keyboard-navigation';
import { effect, signal, untracked } from '@preact/signals';
import * as Blockly from 'blockly';
import { allowingStyles } from '../../style-nonce.ts';
import { text } from '../../text.ts';
import type { BlockControls } from '../block-controls.ts';
import type { BlockWork } from '../block-work.ts';
import { START } from '../kinds/index.ts';
import type { Question } from '../question-sheet.tsx';
import { type Stored, store } from '../stored.ts';
import { defineBlocks } from './definitions.ts';
import { THEME } from './theme.ts';
import { fillToolbox, shadowOf, TOOLBOX } from './toolbox.ts';

/** vite.config.js copies these. Left to itself, Blockly would fetch them from another host. */
const MEDIA = import.meta.env.DEV ? '/node_modules/blockly/media/' : `/assets/blockly-${Blockly.VERSION}/`;
const HELP_SHORTCUT = 'list_shortcuts';
const MARGIN_PX = 16;

defineBlocks();
// Large enough for a finger.
Blockly.FlyoutButton.TEXT_MARGIN_X = 16;
Blockly.FlyoutButton.TEXT_MARGIN_Y = 12;
KeyboardNavigation.registerKeyboardNavigationStyles();
KeyboardNavigation.registerFlyoutCursor();

/** Leaves the arrow keys to the keyboard plugin. The plugin's own way to ask for this calls itself for ever. */
class Toolbox extends Blockly.Toolbox {
  protected override onKeyDown_(): void {}
}

/** Whether Blockly can put these blocks together. */
function canLoad({ workspace }: Stored): boolean {
  const trial = new Blockly.Workspace();
  try {
    quietly(() => Blockly.serialization.workspaces.load(workspace, trial));
    return true;
  } catch {
    return false;
  } finally {
    quietly(() => trial.dispose());
  }
}

/** Makes changes that are not the pupil's, and so are not there to be undone. */
function quietly(change: () => void): void {
  const recordsUndo = Blockly.Events.getRecordUndo();
  Blockly.Events.disable();
  try {
    change();
  } finally {
    Blockly.Events.enable();
    // A load that fails leaves these as it had set them.
    Blockly.Events.setRecordUndo(recordsUndo);
    Blockly.Events.setGroup(false);
  }
}

/** Shows a workbench's blocks, and keeps them and the stored ones the same. */
export class BlockEditor {
  private readonly workspace: Blockly.WorkspaceSvg;
  private readonly isVisible = signal(false);
  private readonly stops: (() => void)[];
  /** The stored blocks that are on show, and how Blockly wrote them then. Undefined while they cannot be shown. */
  private shown: { stored: string; written: string } | undefined;

  constructor(
    parent: HTMLElement,
    private readonly work: BlockWork,
    private readonly controls: BlockControls,
  ) {
    const isTouch = matchMedia('(pointer: coarse)').matches;
    const workspace = allowingStyles(() =>
      Blockly.inject(parent, {
        toolbox: TOOLBOX,
        theme: THEME,
        renderer: 'zelos',
        media: MEDIA,
        plugins: { toolbox: Toolbox },
        sounds: false,
        collapse: false,
        comments: false,
        disable: false,
        modalInputs: false,
        maxTrashcanContents: 0,
        trashcan: true,
        move: { scrollbars: true, drag: true, wheel: true },
        zoom: {
          controls: true,
          pinch: true,
          wheel: true,
          startScale: isTouch ? 0.8 : 0.75,
          minScale: 0.4,
          maxScale: 1.5,
        },
      }),
    );
    this.workspace = workspace;
    fillToolbox(workspace);
    const keyboard = new KeyboardNavigation(workspace);
    this.takeOverDialogs();
    parent.querySelector('[role="tree"]')?.setAttribute('aria-label', text.blocks.toolbox);
    workspace.addChangeListener(Blockly.Events.disableOrphans);
    workspace.addChangeListener((event) => this.changed(event));
    const resizing = new ResizeObserver(() => parent.clientWidth > 0 && Blockly.svgResize(workspace));
    resizing.observe(parent);
    work.flush = () => this.save();
    this.stops = [
      effect(() => {
        if (this.isVisible.value && work.stored.value !== this.shown?.stored) untracked(() => this.load());
      }),
      effect(() => this.light(work.runningId.value, 'running')),
      effect(() => this.showFailure()),
      () => resizing.disconnect(),
      () => keyboard.dispose(),
    ];
  }

  setVisible(isVisible: boolean): void {
    if (isVisible) Blockly.svgResize(this.workspace);
    else this.workspace.hideChaff();
    this.isVisible.value = isVisible;
  }

  undo(isRedo: boolean): void {
    this.workspace.hideChaff();
    this.workspace.undo(isRedo);
  }

  canLoad(stored: Stored): boolean {
    return canLoad(stored);
  }

  turnTo(blockId: string): void {
    const block = this.workspace.getBlockById(blockId);
    if (!block) return;
    this.workspace.centerOnBlock(blockId, true);
    Blockly.getFocusManager().focusNode(block);
  }

  close(): void {
    this.save();
    this.work.flush = undefined;
    for (const stop of this.stops) stop();
    this.workspace.dispose();
  }

  private takeOverDialogs(): void {
    const { question, showsKeys } = this.controls;
    const ask = (asked: Question): void => {
      question.value = asked;
    };
    Blockly.dialog.setPrompt((message, typed, answer) => ask({ message, typed, answer }));
    Blockly.dialog.setConfirm((message, answer) => ask({ message, answer: (given) => answer(given !== null) }));
    Blockly.dialog.setAlert((message, done) => ask({ message, isNotice: true, answer: () => done?.() }));
    const { registry } = Blockly.ShortcutRegistry;
    const callback = (): boolean => {
      showsKeys.value = true;
      return true;
    };
    registry.unregister(HELP_SHORTCUT);
    registry.register({ name: HELP_SHORTCUT, keyCodes: [Blockly.utils.KeyCodes.SLASH], callback });
  }

  private load(): void {
    const { work, workspace } = this;
    const [stored, read] = [work.stored.value, work.read.value];
    this.shown = undefined;
    if (typeof read === 'string') return;
    if (!canLoad(read)) {
      work.refused.value = stored;
      return;
    }
    workspace.cancelCurrentGesture();
    workspace.hideChaff();
    quietly(() => Blockly.serialization.workspaces.load(read.workspace, workspace));
    workspace.clearUndo();
    this.shown = { stored, written: this.write() };
    this.reportHistory();
    const start = workspace.getBlocksByType(START)[0].getRelativeToSurfaceXY();
    workspace.scroll(MARGIN_PX - start.x * workspace.scale, 2 * MARGIN_PX - start.y * workspace.scale);
  }

  private write(): string {
    return store(Blockly.serialization.workspaces.save(this.workspace));
  }

  private save(): void {
    // Other blocks may have come while this was hidden, and they must not be overwritten.
    if (this.shown?.stored !== this.work.stored.peek() || this.workspace.isDragging()) return;
    const written = this.write();
    if (written === this.shown.written) return;
    this.shown = { stored: written, written };
    this.work.save(written);
  }

  private changed(event: Blockly.Events.Abstract): void {
    if (event instanceof Blockly.Events.Selected) {
      let block = this.workspace.getBlockById(event.newElementId ?? '');
      while (block?.outputConnection) block = block.getParent();
      this.work.selectedId.value = block?.id;
    }
    if (event.isUiEvent && !(event instanceof Blockly.Events.BlockDrag)) return;
    if (!this.workspace.isDragging()) this.fillCalls();
    this.save();
    this.reportHistory();
  }

  /** Blockly stacks up the inputs of a call, and leaves them empty, with nowhere to type. */
  private fillCalls(): void {
    for (const block of this.workspace.getAllBlocks().filter(({ type }) => type.startsWith('procedures_'))) {
      if (block.type.startsWith('procedures_call') && !block.inputsInline) quietly(() => block.setInputsInline(true));
      for (const { name, connection } of block.inputList)
        if (/^(ARG\d+|RETURN|VALUE)$/.test(name) && connection && !connection.isConnected())
          quietly(() => connection.setShadowState(shadowOf(0)));
    }
  }

  private reportHistory(): void {
    const { workspace, controls } = this;
    controls.history.value = {
      canUndo: workspace.getUndoStack().length > 0,
      canRedo: workspace.getRedoStack().length > 0,
    };
  }

  private light(blockId: string | undefined, className: string): (() => void) | undefined {
    const root = this.workspace.getBlockById(blockId ?? '')?.getSvgRoot();
    root?.classList.add(className);
    return () => root?.classList.remove(className);
  }

  private showFailure(): (() => void) | undefined {
    const failure = this.isVisible.value ? this.work.failure.value : undefined;
    const block = this.workspace.getBlockById(failure?.blockId ?? '');
    if (!failure || !block) return undefined;
    const unlight = this.light(block.id, 'failed');
    block.setWarningText(failure.message, 'failure');
    if (!this.workspace.isDragging()) this.workspace.scrollBoundsIntoView(block.getBoundingRectangleWithoutChildren());
    return () => {
      unlight?.();
      if (!block.isDeadOrDying()) block.setWarningText(null, 'failure');
    };
  }
}
