// The words for choosing among what has been built.
export const designs = {
  title: 'Build',
  hint: 'Build your own robot or arena, and then play with it.',
  newRobot: 'Build a robot',
  newArena: 'Build an arena',
  mine: 'My robots and arenas',
  inBrowser: 'Made in this browser',
  openFile: 'Open a file…',
  pick: { robot: 'Choose a robot…', arena: 'My arenas…' },
  robot: 'Robot',
  chooseRobot: 'Another robot…',
  ownInContest: 'This game always uses the standard robot. Yours is for practice.',
  checkingArena: 'Getting the arena ready…',
  gone: 'That is not in this browser any more.',
  fileTooLarge: (name: string, megabytes: number) => `${name} is too large. The limit is ${megabytes} MB.`,
  scored: 'Play by the rules',
  scoredHint:
    'One launch from a launch area, with the score sheet. It needs a robot that is alone, and a program that runs on the server.',
  cannotLaunch: 'To launch, the robot must be wholly in a launch area. Stop, and move it.',
  score: (points: number) => `Your program has ended. Score: ${points}`,
};
