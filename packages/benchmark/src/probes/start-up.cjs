const [name, file] = process.argv.slice(2);
const template = require(name);
template.defaults.minimize = false;
process.stdout.write(template(file, { name: 'Mira', unread: 7 }));
