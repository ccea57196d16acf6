// One contender's process. It sets the contender up, then does a slice of work each time it is asked.
const [file, name, argument] = process.argv.slice(2);
const contenders = await import(`./contenders/${file}.js`);
const work = await contenders[name](JSON.parse(argument));

process.on('message', async (request) => process.send({ value: await work(request) }));
process.on('disconnect', () => process.exit());
process.send({ value: 'ready' });
