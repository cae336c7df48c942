// Plain explanations of Python's errors. What stands between backticks is shown as code.
const code = (names: string[]): string => new Intl.ListFormat('en').format(names.map((name) => `\`${name}\``));

export const mistakes = {
  goTo: (line: number) => `Go to line ${line}`,
  inThisFile: 'has an error',

  syntax: 'Python cannot read this line. Look for a missing comma, bracket, colon or quote.',
  openQuote: (quote: string) =>
    `A text starts with \`${quote}\` on this line, but never ends. Put another \`${quote}\` at its end.`,
  openBracket: (open: string, close: string) =>
    `A \`${open}\` on this line is never closed. Add the missing \`${close}\`.`,
  spareBracket: (close: string) => `There is one \`${close}\` too many on this line.`,
  wrongBracket: (open: string, close: string, found: string) =>
    `A \`${open}\` must be closed with \`${close}\`, but here it meets \`${found}\`.`,
  curlyQuotes: 'These quotes are curly. Python needs straight ones, like `"this"`.',
  degreeSign: 'Leave out the `°`: write `90`, not `90°`.',
  wrongSign: (found: string, meant: string) =>
    `Python does not know the sign \`${found}\`. Type \`${meant}\` in its place.`,
  noColon: (word: string) => `A line that starts with \`${word}\` needs a colon \`:\` at its end.`,
  singleEquals: 'To ask whether two things are equal, write `==`. A single `=` gives a name a value.',
  backwardsComparison: 'The `=` comes second: write `>=` or `<=`.',
  elseIf: 'In Python, “else if” is written `elif`.',
  elseWithQuestion: '`else` asks no question. Write `else:` alone, or use `elif`.',
  strayElse: 'An `else` or `elif` must line up exactly below its `if`, with only indented lines between them.',
  defWithoutBrackets: 'A function needs brackets after its name, like `def square():`.',
  printWithoutBrackets: '`print` needs brackets, like `print("Hello")`.',
  plusPlus: 'To count up in Python, write `count += 1`. To count down, write `count -= 1`.',
  andOr: 'Python uses the words `and` and `or`.',
  slashComment: 'In Python, a comment starts with `#`.',
  noComma: 'Put a comma between the values in the brackets.',
  tooMuchIndent: 'This line starts with too many spaces. Line it up with the line above.',
  unevenIndent: 'This line does not line up with the lines above. Each step in is 4 spaces.',
  noIndent: (line: number) =>
    `Line ${line} ends with a colon, so this line must start 4 spaces further in. Press Tab at its start.`,
  emptyBlock: 'After a colon, Python needs at least one indented line. Write what should happen, or `pass`.',
  /** By a part of Python's own message, which is not to be translated. */
  syntaxMessages: [
    ["can't assign to", 'Only a name can be given a value, and it goes on the left: `speed = 100`.'],
    ["'return' outside", '`return` only works inside a function. Check how far this line is indented.'],
    ['outside loop', '`break` and `continue` only work inside a loop. Check how far this line is indented.'],
    ["'await' outside", '`await` only works inside a function that starts with `async def`.'],
    ['invalid syntax for', 'A number here has letters stuck to it. Leave out units: write `100`, not `100mm`.'],
    ['positional arg after', 'Values with a name, like `wait=False`, must come last in the brackets.'],
  ],

  didYouMean: (name: string) => `Did you mean \`${name}\`?`,
  didYouMeanImport: (name: string, line: string) => `Did you mean \`${name}\`? That needs \`${line}\` at the top.`,
  choices: (names: string[]) => `It has ${code(names)}.`,
  lookItUp: 'Delete the name and press Ctrl+Space to see what it has.',
  checkSpelling: 'Check the spelling, and the capital letters.',
  unknownName: (name: string) => `Python does not know \`${name}\`.`,
  nameHint: 'Give it a value before you use it. If it is text, put it in quotes.',
  commaForDot: (owner: string, member: string) => `Write a dot here, not a comma: \`${owner}.${member}\`.`,
  usedTooEarly: (name: string) => `\`${name}\` has no value yet. The line that makes it must run before this one.`,
  needsImport: (name: string, line: string) => `\`${name}\` must be imported first. Put \`${line}\` at the top.`,
  needsGlobal:
    'This function uses a variable before it gives it a value. To change one from outside, start the function with `global` and its name.',
  noMember: (owner: string, member: string) => `\`${owner}\` has nothing called \`${member}\`.`,
  importElsewhere: (name: string, line: string) => `\`${name}\` comes from somewhere else. Write \`${line}\`.`,
  noModule: (name: string) => `There is no module or file called \`${name}\`.`,
  moduleHint: 'Check the spelling, or add a file with that name.',
  nothingThere: 'Something here is `None`, which means “no value”. A function without `return` gives `None`.',
  notCalled: 'A function is used here without its brackets. Write `()` after its name to get its answer.',
  tooFewValues: 'A value is missing in the brackets.',
  tooManyValues: 'There are too many values in the brackets.',
  callItLike: (signature: string) => `It goes like this: \`${signature}\`.`,
  needsObject: (kind: string) =>
    `\`${kind}\` is only the kind of thing. Make one first with \`${kind}(…)\`, and use that.`,
  noArgument: (name: string) => `This call has no value called \`${name}\`.`,
  givenTwice: (name: string) => `\`${name}\` is given twice: once by its place in the brackets, and once by name.`,
  notAPort: 'A port is written like `Port.A`, without quotes.',
  needsNumber: 'This needs a number, like `100`, without quotes.',
  spareNumber: 'There is one number too many in the brackets. A decimal has a dot, like `1.5`.',
  wrongPort: (wanted: string, port: string, found: string) =>
    `Your program looks for ${wanted} on \`${port}\`, but the robot has ${found} there. Try another port.`,
  motorInUse: 'Each motor can be set up only once. Make it at the top, give it a name, and use that name.',
  textPlusNumber:
    '`+` cannot join text and a number. Use a comma, as in `print("Speed", 100)`, or turn the number into text with `str(100)`.',
  textAsNumber: 'Text is used here as if it were a number. `"5"` in quotes is text, and `5` is a number.',
  textIsNoNumber: 'This text is not a number, so it cannot be turned into one.',
  needsWholeNumber: 'This needs a whole number. Use `round(…)`, or divide with `//` in place of `/`.',
  loopOverNumber: 'A loop cannot go through a number. To repeat 4 times, write `for i in range(4):`.',
  notAFunction:
    'Brackets follow something that is not a function. Is a `*` missing, or does a variable have the same name as a function?',
  divisionByZero: 'Nothing can be divided by 0. Check with `if` that the number you divide by is not 0.',
  pastTheEnd: 'The list is not that long. Counting starts at 0, so a list of 3 things has places 0, 1 and 2.',
  noKey: 'The dictionary has nothing under this key. Check its spelling.',
  endlessRecursion: 'A function keeps calling itself. To repeat something, use a `while` loop.',
  outOfMemory: 'The robot’s memory is full. Does a list keep growing inside a loop?',
  notSimulated: 'This robot cannot do that. Leave it out, or try another way.',
};
