const [name, file, minimize] = process.argv.slice(2);
const template = require(name);
template.defaults.minimize = minimize === 'true';
process.stdout.write(template(file, { name: 'Mira', unread: 7 }));
