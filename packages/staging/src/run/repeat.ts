import { LEFT_OUT, shareableDocument, shareableText } from '@mishap/adapter';
import { commandLine, sharedCommand } from '@mishap/node/command';
import type { ScenarioFlags } from '../commands/load.ts';
import type { Report } from '../control/shapes.ts';
import type { Editor } from '../documents/editor.ts';
import { toYaml } from '../documents/write.ts';
import type { Course } from './course.ts';

/** Of a scenario inside a command. Windows takes lines of 8,191 characters. */
const LONGEST = 4000;
const TO_SAVE = 'scenario.yaml';

export interface Repeat extends Pick<Report, 'command' | 'repeat' | 'scenario'> {
  /** For the terminal, if the report had to leave out a part of it. */
  whole: string | undefined;
}

/** The line that repeats a run. It names the source only if that would give the same faults again. */
export function repeatOf(
  { data, follower }: Editor,
  course: Course,
  run: { words: string[]; source: string | undefined; flags: ScenarioFlags },
): Repeat {
  const { words, source, flags } = run;
  const { kind, name } = follower.source;
  const { wasEdited, turns } = course;
  // A URL may hold a credential.
  const isHarmless =
    kind === 'file' || (kind !== 'inline' && shareableText(`${source}`) === source);
  const ends = [data, ...data.rules].some(({ expires }) => expires);
  const wasStopped = turns.some((turn) => turn.kind === 'stop');
  const named = isHarmless && !wasEdited && !ends && !wasStopped ? source : undefined;

  const document = named ? data : { version: data.version, rules: course.toRepeat() };
  const [json, shared] = [JSON.stringify(document), shareableDocument(document)];
  const isWhole = JSON.stringify(shared) === json;
  const own = named ?? (json.length <= LONGEST ? json : TO_SAVE);
  const given = named ?? (isWhole ? own : TO_SAVE);

  const { effects, allowProduction, for: limit } = flags;
  const start = (scenario: string) => [
    ...['npx', 'mishap', 'run', '--scenario', scenario, '--seed', `${follower.live.chaos.seed}`],
    ...(effects ? ['--effects', effects] : []),
    ...(limit === undefined ? [] : ['--for', `${limit}ms`]),
    ...(allowProduction ? ['--allow-production'] : []),
    '--',
  ];
  const command = sharedCommand(words);
  const advice = `# Each ${LEFT_OUT} stands for a value that may be a secret. Put those back before you run this.\n`;
  return {
    command: command.shown,
    repeat: `${commandLine(start(given))} ${command.toRun}`,
    whole: command.isWhole && given === own ? undefined : commandLine([...start(own), ...words]),
    scenario: {
      name: named && name,
      text: (isWhole ? '' : advice) + toYaml(shared),
      rules: document.rules.length,
      wasEdited,
      saveAs: !named && given === TO_SAVE ? TO_SAVE : undefined,
    },
  };
}
