import { mkdir, readFile, writeFile } from 'node:fs/promises';
import tailwind from '@tailwindcss/postcss';
import postcss from 'postcss';

export default async (_, { rootDir }) => {
  const from = `${rootDir}/tailwind.css`;
  // Optimizing flattens nested rules, which make jsdom 26 log an error.
  const { css } = await postcss([tailwind({ optimize: true })]).process(await readFile(from, 'utf8'), { from });
  await mkdir(`${rootDir}/out`, { recursive: true });
  await writeFile(`${rootDir}/out/utilities.css`, css);
};
