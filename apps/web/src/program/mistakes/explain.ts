// Says in plain words why a running program failed. It says nothing rather than guess.
import { dialectOf } from '@inktrack/python/dialect';
import { text } from '../../text.ts';
import { signatureOf } from '../language/help-card.ts';
import { KEYWORDS } from '../language/keywords.ts';
import type { Library } from '../language/library.ts';
import { loadLibrary } from '../language/load-library.ts';
import { type Meaning, Names } from '../language/names.ts';
import { type Path, pathOf } from '../language/outline.ts';
import { argumentNames } from '../language/questions.ts';
import type { Failure } from './failure.ts';
import { nearest } from './spelling.ts';
import { foreignSign } from './syntax.ts';

const words = text.mistakes;
const namesOf = (meanings: Meaning[] = []): string[] =>
  meanings.map(({ name }) => name).filter((name) => name[0] !== '_');

/** The line that failed, and what its names stand for. */
class Scene {
  readonly start: number;
  readonly code: string;

  constructor(
    readonly names: Names,
    line: number,
  ) {
    const lines = names.source.split('\n');
    this.start = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
    this.code = lines[line - 1];
  }

  /** The expressions of one kind on the line. */
  paths(kind: 'MemberExpression' | 'CallExpression'): Path[] {
    const found: Path[] = [];
    this.names.tree.iterate({
      from: this.start,
      to: this.start + this.code.length,
      enter: ({ name, node }) => {
        const path = name === kind ? pathOf(node, this.names.source) : undefined;
        if (path) found.push(path);
      },
    });
    return found;
  }

  meaning(path: Path): Meaning | undefined {
    return this.names.meaningAt(path, this.start + this.code.search(/\S|$/) + 1);
  }

  /** The one call on the line that fits, with what it is a member of. */
  call(fits: (callee: Meaning) => boolean): { callee: Meaning; owner?: Meaning } | undefined {
    const calls = this.paths('CallExpression').flatMap((path) => {
      const callee = this.meaning(path.slice(0, -1));
      const owner = path.length > 2 ? this.meaning(path.slice(0, -2)) : undefined;
      return callee?.parameters && callee.name !== 'print' && fits(callee) ? [{ callee, owner }] : [];
    });
    return new Set(calls.map(({ callee }) => callee.name)).size === 1 ? calls[0] : undefined;
  }

  /** The line that would make a name known. */
  importOf(name: string): string | undefined {
    const modules = this.names.modules();
    if (modules.some((module) => module.name === name)) return `import ${name}`;
    const holders = modules.filter((module) => module.members().some((member) => member.name === name));
    // The project's own files pass on what they import, so the library's come first.
    const holder = holders.find((module) => this.names.isLibrary(module.name)) ?? holders[0];
    return holder && `from ${holder.name} import ${name}`;
  }
}

function unknownName(scene: Scene, name: string): string {
  const sign = foreignSign(name);
  if (sign) return sign;
  const visible = namesOf(scene.names.visibleAt(scene.start + 1));
  if (visible.includes(name)) return words.usedTooEarly(name);
  const owner = [...scene.code.matchAll(/\b(\w+), *(?=(\w+))/g)].find(([, , after]) => after === name)?.[1];
  if (owner && namesOf(scene.meaning([owner])?.members()).includes(name)) return words.commaForDot(owner, name);
  const line = scene.importOf(name);
  if (line) return words.needsImport(name, line);
  const meant = nearest(name, [...visible, ...KEYWORDS, ...namesOf(scene.names.builtins())]);
  if (meant) return `${words.unknownName(name)} ${words.didYouMean(meant)}`;
  const other = nearest(
    name,
    scene.names.modules().flatMap((module) => namesOf(module.members())),
  );
  const otherLine = other && scene.importOf(other);
  return `${words.unknownName(name)} ${other && otherLine ? words.didYouMeanImport(other, otherLine) : words.nameHint}`;
}

function choicesFor(name: string, members: string[]): string {
  const meant = nearest(name, members);
  if (meant) return words.didYouMean(meant);
  return members.length > 0 && members.length <= 14 ? words.choices(members) : words.lookItUp;
}

function unknownMember(scene: Scene, member: string): string | undefined {
  const owners = scene
    .paths('MemberExpression')
    .filter((path) => path.at(-1) === member)
    .map((path) => path.slice(0, -1));
  const owner = owners.find((path) => !namesOf(scene.meaning(path)?.members()).includes(member));
  if (!owner) return undefined;
  const members = namesOf(
    scene
      .meaning(owner)
      ?.members()
      .filter(({ missing }) => missing !== 'error'),
  );
  const lacks = words.noMember(owner.join('.').replaceAll('.()', '()'), member);
  return `${lacks} ${members.length > 0 ? choicesFor(member, members) : words.checkSpelling}`;
}

function unknownImport(scene: Scene, name: string): string {
  const module = /from +([\w.]+)/.exec(scene.code)?.[1];
  const elsewhere = scene.importOf(name);
  if (elsewhere && !elsewhere.startsWith(`from ${module} `)) return words.importElsewhere(name, elsewhere);
  if (!module) return words.checkSpelling;
  return `${words.noMember(module, name)} ${choicesFor(name, namesOf(scene.names.module(module)?.members()))}`;
}

function unknownModule(scene: Scene, name: string): string {
  const modules = namesOf(scene.names.modules());
  const meant = nearest(name, [...modules, ...modules.map((each) => each.split('.')[0])]);
  return `${words.noModule(name)} ${meant ? words.didYouMean(meant) : words.moduleHint}`;
}

function wrongCount(scene: Scene, name: string, wanted: number, given: number): string {
  const { callee, owner } =
    scene.call((each) => (name === '__init__' ? each.kind === 'class' : each.name === name)) ?? {};
  if (!callee) return given < wanted ? words.tooFewValues : words.tooManyValues;
  if (owner?.kind === 'class' && given < wanted) return words.needsObject(owner.name);
  return `${given < wanted ? words.tooFewValues : words.tooManyValues} ${words.callItLike(signatureOf(callee))}`;
}

function unknownArgument(scene: Scene, name: string): string {
  const inner = new RegExp(`(\\w+)\\((?:[^()]|\\([^()]*\\))*\\b${name} *=`).exec(scene.code.slice(0, 500))?.[1];
  const callee = scene.call((each) => each.name === inner)?.callee;
  return `${words.noArgument(name)} ${callee ? choicesFor(name, argumentNames(callee)) : words.checkSpelling}`;
}

function withSignature(scene: Scene, explanation: string): string {
  const callee = scene.call((each) => argumentNames(each).length > 0)?.callee;
  return callee ? `${explanation} ${words.callItLike(signatureOf(callee))}` : explanation;
}

/** The first whose pattern fits the message explains it. */
const RULES: [RegExp, (scene: Scene, ...found: string[]) => string | undefined][] = [
  [/^NameError: name '(.+)' isn't defined/, unknownName],
  [/^NameError: local variable/, () => words.needsGlobal],
  [/^AttributeError: 'NoneType'|^TypeError: .*'NoneType'/, () => words.nothingThere],
  [/^(?:Attribute|Type)Error: .*'(?:bound_method|function|closure)'/, () => words.notCalled],
  [/^AttributeError: .* has no attribute '(.+)'/, unknownMember],
  [/^ImportError: can't import name (\S+)/, unknownImport],
  [/^ImportError: no module named '(.+)'/, unknownModule],
  [
    /^TypeError: (\w+)\(\) takes (\d+) positional arguments but (\d+)/,
    (scene, name, wanted, given) => wrongCount(scene, name, Number(wanted), Number(given)),
  ],
  [/^TypeError: unexpected keyword argument '(\w+)'/, unknownArgument],
  [/^TypeError: function missing/, (scene) => withSignature(scene, words.tooFewValues)],
  [/^TypeError: function expected at most/, (scene) => withSignature(scene, words.tooManyValues)],
  [/^TypeError: function got multiple values for argument '(\w+)'/, (_, name) => words.givenTwice(name)],
  [/^TypeError: expected a Port/, () => words.notAPort],
  [/^TypeError: expected a number/, (scene) => withSignature(scene, words.needsNumber)],
  [/^TypeError: expected a Stop, not -?\d/, (scene) => withSignature(scene, words.spareNumber)],
  [/expected (.+) on (.+), but it has (.+)/, (_, wanted, port, found) => words.wrongPort(wanted, port, found)],
  [/EBUSY: this motor is already in use/, () => words.motorInUse],
  [
    /^TypeError: unsupported types for __i?add__: (?:'str', '(?:int|float)'|'(?:int|float)', 'str')/,
    () => words.textPlusNumber,
  ],
  [/^TypeError: unsupported types for .*'str'/, () => words.textAsNumber],
  [/^TypeError: can't convert float to int/, () => words.needsWholeNumber],
  [/^TypeError: '(?:int|float)' object isn't iterable/, () => words.loopOverNumber],
  [/^TypeError: '(?:int|float|str|bool|list|tuple)' object isn't callable/, () => words.notAFunction],
  [/^ValueError: invalid syntax for (?:integer|number)/, () => words.textIsNoNumber],
  [/^ZeroDivisionError/, () => words.divisionByZero],
  [/^IndexError/, () => words.pastTheEnd],
  [/^KeyError/, () => words.noKey],
  [/^RuntimeError: maximum recursion/, () => words.endlessRecursion],
  [/^MemoryError/, () => words.outOfMemory],
  [/^NotImplementedError: Inktrack cannot simulate/, () => words.notSimulated],
];

export function explainWith(library: Library, { message, program, place }: Failure): string | undefined {
  for (const [pattern, rule] of RULES) {
    const found = pattern.exec(message);
    if (found && place) return rule(new Scene(new Names(library, program, place.path), place.line), ...found.slice(1));
  }
  return undefined;
}

export const explain = async (failure: Failure): Promise<string | undefined> =>
  explainWith(await loadLibrary(dialectOf(failure.program)), failure);
